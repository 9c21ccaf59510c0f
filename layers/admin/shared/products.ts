import * as v from 'valibot'
import { hasTooManyAccents, TOO_MANY_ACCENTS } from '#shared/accents'
import { NOT_CONTENTS, readContents } from '#shared/contents'
import { msg } from '#shared/messages'
import {
  MAX_DESCRIPTION_LENGTH, MAX_LINE_LENGTH, MAX_SLUG_LENGTH, MAX_TEXT_LENGTH, MAX_VALUES_BYTES,
} from '#shared/product-limits'
import { Checkbox, Id, wholeNumber } from '#shared/schemas/fields'
import { msgWith } from '#shared/schemas/issue-message'
import { Amount, TaxClass } from '#shared/schemas/rates'
import type { Picture } from '#shared/types/catalog'
import { Instant } from './instants'
import { StockInput } from './stock'
import { Version, type Versioned } from './versioned'

// Forks import these from `#shared/admin/products`.
export { MAX_PRODUCT_BYTES, MAX_VARIANTS } from '#shared/product-limits'

export const PRODUCT_STATUSES = { active: msg('Active'), draft: msg('Draft'), archived: msg('Archived') } as const

export function isProductStatus(text = ''): text is keyof typeof PRODUCT_STATUSES {
  return Object.hasOwn(PRODUCT_STATUSES, text)
}

/** The form lets the merchant add this many options. */
export const MAX_OPTIONS = 3

/** Less strict than other text fields, so that imported text can be saved again. PostgreSQL cannot store NUL. */
function text(max: number, whenEmpty?: string): v.GenericSchema<string> {
  return v.pipe(
    v.string(msg('Enter this as text.')),
    v.trim(),
    v.minLength(whenEmpty ? 1 : 0, whenEmpty),
    v.maxLength(max, msgWith('{max, plural, other {Use at most # characters.}}', { max })),
    v.check(typed => !typed.includes('\0'), msg('Use ordinary text.')),
    v.check(typed => !hasTooManyAccents(typed), TOO_MANY_ACCENTS),
  )
}

const Line = v.optional(text(MAX_LINE_LENGTH), '')
const Money = v.nullish(Amount, null)

const Contents = v.pipe(
  text(40),
  v.check(typed => !typed || readContents(typed) !== null, NOT_CONTENTS),
  v.transform(typed => readContents(typed)?.text ?? ''),
)

const isDistinct = (items: unknown[]): boolean => new Set(items).size === items.length

const VariantInput = v.object({
  /** Null for a new one. */
  id: v.nullish(Id, null),
  /** One for each option. */
  values: v.optional(v.pipe(
    v.array(text(MAX_VALUES_BYTES, msg('Give every option a value.'))),
    v.check(all => new Blob([JSON.stringify(all)]).size <= MAX_VALUES_BYTES, msg('Shorten the option values.')),
  ), []),
  sku: Line,
  barcode: Line,
  /** Null means that it is not for sale. */
  price: Money,
  compareAtPrice: Money,
  cost: Money,
  /** These four stay as they are if they are left out. */
  salePrice: v.nullish(Amount),
  saleStartsAt: v.nullish(Instant),
  saleEndsAt: v.nullish(Instant),
  contents: v.optional(Contents),
  ...StockInput.entries,
  backorder: Checkbox,
  grams: v.optional(wholeNumber(0, 1e12, msg('Enter a whole number of grams.')), 0),
  taxable: Checkbox,
  requiresShipping: Checkbox,
  /** The source of one of the product's images, or blank. */
  image: Line,
})
export type VariantInput = v.InferOutput<typeof VariantInput>

const ImageInput = v.object({ source: text(MAX_LINE_LENGTH, msg('Upload the image again.')), alt: Line })
export type ImageInput = v.InferOutput<typeof ImageInput>

export const ProductInput = v.pipe(
  v.object({
    title: text(MAX_LINE_LENGTH, msg('Give the product a title.')),
    /** Blank to make one from the title. */
    slug: v.optional(text(MAX_SLUG_LENGTH), ''),
    /** Plain text or HTML. */
    description: v.optional(text(MAX_DESCRIPTION_LENGTH), ''),
    brand: Line,
    type: Line,
    /** Blank is standard. Left out, it stays as it is. */
    taxClass: v.optional(TaxClass),
    /** Both are plain text. Left out, they stay as they are. */
    maker: v.optional(text(MAX_LINE_LENGTH)),
    safety: v.optional(text(MAX_LINE_LENGTH)),
    /** With commas between them. */
    tags: v.optional(text(MAX_TEXT_LENGTH), ''),
    status: v.picklist(['active', 'draft', 'archived'], msg('Choose a status.')),
    seoTitle: Line,
    seoDescription: v.optional(text(MAX_TEXT_LENGTH), ''),
    categoryIds: v.optional(v.array(Id), []),
    options: v.optional(v.pipe(
      v.array(text(MAX_LINE_LENGTH, msg('Name the option, such as Size.'))),
      v.check(names => isDistinct(names), msg('Give each option a name of its own.')),
    ), []),
    variants: v.pipe(
      v.array(VariantInput),
      v.minLength(1, msg('Keep at least one variant.')),
      v.check(
        all => isDistinct(all.map(({ values }) => JSON.stringify(values))),
        msg('Two variants have the same values.'),
      ),
      v.check(all => isDistinct(all.flatMap(({ id }) => id ?? [])), msg('Send each variant once.')),
    ),
    images: v.optional(v.pipe(
      v.array(ImageInput),
      v.check(all => isDistinct(all.map(({ source }) => source)), msg('Add each image once.')),
    ), []),
    version: Version,
  }),
  v.forward(v.check(
    ({ options, variants }) => variants.every(({ values }) => values.length === options.length),
    msg('Give each variant one value for each option.'),
  ), ['variants']),
)
export type ProductInput = v.InferOutput<typeof ProductInput>

export type AdminProduct = Versioned<Omit<ProductInput, 'images'> & {
  id: number
  images: (ImageInput & { picture: Picture })[]
}>

export interface ProductRow {
  id: number
  slug: string
  title: string
  brand: string
  status: ProductInput['status']
  picture: Picture | null
  variants: number
  /** The lowest. */
  price: number | null
  /** Of the variants that are counted, or null where none is. */
  stock: number | null
}
