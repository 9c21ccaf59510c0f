import {
  MAX_CATEGORIES, MAX_DESCRIPTION_LENGTH, MAX_IMAGES, MAX_LINE_LENGTH, MAX_PRODUCT_BYTES, MAX_TEXT_LENGTH, MAX_VARIANTS,
} from '#shared/product-limits'
import { parseList } from '../../db/json'
import { BadRow, figure } from './report'
import type { StoredProduct } from './stored'

// The back office must be able to save whatever an import took, so a product keeps to the limits of its form.

export const MAX_FILE_OPTIONS = 50

export const TOO_MANY_VARIANTS = `A product can have up to ${figure(MAX_VARIANTS)} variants.`
export const TOO_MANY_OPTIONS = `A product can have up to ${MAX_FILE_OPTIONS} options.`
export const DESCRIPTION_TOO_LONG = `A description can have up to ${figure(MAX_DESCRIPTION_LENGTH)} characters, as HTML.`

/** More than the form adds to a product, a variant, an image or a category: ids, other names, a picture's address. */
const FORM_BYTES = { product: 2000, variant: 64, image: 200, category: 20 }

/** At least the size of the product as the back office is given it, and sends it back. */
function bytesOf({ record, variants, images, categorySlugs }: StoredProduct): number {
  // An image's text comes twice, the second time in its picture.
  return Buffer.byteLength(JSON.stringify([record, variants, images, images])) + FORM_BYTES.product
    + parseList(record.tags).length + variants.length * FORM_BYTES.variant + images.length * FORM_BYTES.image
    + categorySlugs.length * FORM_BYTES.category
}

const LIMITS: { limit: number, sizeOf: (product: StoredProduct) => number, message: string }[] = [
  { limit: MAX_VARIANTS, sizeOf: ({ variants }) => variants.length, message: TOO_MANY_VARIANTS },
  { limit: MAX_FILE_OPTIONS, sizeOf: ({ record }) => parseList(record.option_names).length, message: TOO_MANY_OPTIONS },
  { limit: MAX_DESCRIPTION_LENGTH, sizeOf: ({ record }) => record.description_html.length, message: DESCRIPTION_TOO_LONG },
  { limit: MAX_IMAGES, sizeOf: ({ images }) => images.length, message: `A product can have up to ${MAX_IMAGES} images.` },
  {
    limit: MAX_CATEGORIES,
    sizeOf: ({ categorySlugs }) => categorySlugs.length,
    message: `A product can be in up to ${MAX_CATEGORIES} categories.`,
  },
  {
    limit: MAX_TEXT_LENGTH,
    sizeOf: ({ record }) => parseList(record.tags).join(', ').length,
    message: `A product's tags can have up to ${figure(MAX_TEXT_LENGTH)} characters together.`,
  },
  {
    // These two come from lists. Any other line is one cell, which `markLongCells` has measured.
    limit: MAX_LINE_LENGTH,
    sizeOf: ({ record, images }) => images.reduce((most, { source }) => Math.max(most, source.length), record.brand.length),
    message: `A brand, or an image's address, can have up to ${figure(MAX_LINE_LENGTH)} characters.`,
  },
  {
    limit: MAX_PRODUCT_BYTES,
    sizeOf: bytesOf,
    message: `A product can take up to ${MAX_PRODUCT_BYTES / 1024 / 1024} MB, with all its text and variants.`,
  },
]

/** A product that is already past a limit can be changed, but cannot grow. `after` has only its live variants. */
export function requireSavable(after: StoredProduct, before: StoredProduct, row: number): void {
  const live = { ...before, variants: before.variants.filter(variant => !variant.removed) }
  for (const { limit, sizeOf, message } of LIMITS) {
    const size = sizeOf(after)
    if (size > limit && size > sizeOf(live)) throw new BadRow(message, row)
  }
}
