import {
  MAX_CATEGORIES, MAX_DESCRIPTION_LENGTH, MAX_IMAGES, MAX_LINE_LENGTH, MAX_PRODUCT_BYTES, MAX_TEXT_LENGTH, MAX_VARIANTS,
} from '#shared/product-limits'
import { parseList } from '../../db/json'
import { t } from '../../language'
import { BadRow, formatCount } from './report'
import type { StoredProduct } from './stored'

// An imported product must stay within the limits of the back office's form, or the merchant could not edit it.

export const MAX_FILE_OPTIONS = 50

export function tooManyVariants(): string {
  return t('A product can have up to {max} variants.', { max: formatCount(MAX_VARIANTS) })
}

export function tooManyOptions(): string {
  return t('A product can have up to {max} options.', { max: MAX_FILE_OPTIONS })
}

export function descriptionTooLong(): string {
  return t('A description can have up to {max} characters, as HTML.', { max: formatCount(MAX_DESCRIPTION_LENGTH) })
}

/** Upper bounds for the bytes that the form adds to each part: ids, other field names, a picture's URL. */
const FORM_BYTES = { product: 2000, variant: 96, image: 200, category: 20 }

/** An upper bound for the size of the product's JSON in the back office. */
function bytesOf({ record, variants, images, categorySlugs }: StoredProduct): number {
  // Images count twice, because the form has their text again in `picture`.
  return Buffer.byteLength(JSON.stringify([record, variants, images, images])) + FORM_BYTES.product
    + parseList(record.tags).length + variants.length * FORM_BYTES.variant + images.length * FORM_BYTES.image
    + categorySlugs.length * FORM_BYTES.category
}

const LIMITS: { limit: number, sizeOf: (product: StoredProduct) => number, message: () => string }[] = [
  { limit: MAX_VARIANTS, sizeOf: ({ variants }) => variants.length, message: tooManyVariants },
  { limit: MAX_FILE_OPTIONS, sizeOf: ({ record }) => parseList(record.option_names).length, message: tooManyOptions },
  {
    limit: MAX_DESCRIPTION_LENGTH,
    sizeOf: ({ record }) => record.description_html.length,
    message: descriptionTooLong,
  },
  {
    limit: MAX_IMAGES,
    sizeOf: ({ images }) => images.length,
    message: () => t('A product can have up to {max} images.', { max: MAX_IMAGES }),
  },
  {
    limit: MAX_CATEGORIES,
    sizeOf: ({ categorySlugs }) => categorySlugs.length,
    message: () => t('A product can be in up to {max} categories.', { max: MAX_CATEGORIES }),
  },
  {
    limit: MAX_TEXT_LENGTH,
    sizeOf: ({ record }) => parseList(record.tags).join(', ').length,
    message: () =>
      t('A product\'s tags can have up to {max} characters together.', { max: formatCount(MAX_TEXT_LENGTH) }),
  },
  {
    // A brand and an image URL come from lists. Other one-line fields are single cells, which `markLongCells` checks.
    limit: MAX_LINE_LENGTH,
    sizeOf: ({ record, images }) =>
      images.reduce((most, { source }) => Math.max(most, source.length), record.brand.length),
    message: () =>
      t('A brand, or an image\'s address, can have up to {max} characters.', { max: formatCount(MAX_LINE_LENGTH) }),
  },
  {
    limit: MAX_PRODUCT_BYTES,
    sizeOf: bytesOf,
    message: () => t('A product can take up to {megabytes} MB, with all its text and variants.',
      { megabytes: MAX_PRODUCT_BYTES / 1024 / 1024 }),
  },
]

/** A product that is already past a limit can be changed, but cannot grow. `after` has only its live variants. */
export function requireSavable(after: StoredProduct, before: StoredProduct, row: number): void {
  const live = { ...before, variants: before.variants.filter(variant => !variant.removed) }
  for (const { limit, sizeOf, message } of LIMITS) {
    const size = sizeOf(after)
    if (size > limit && size > sizeOf(live)) throw new BadRow(message(), row)
  }
}
