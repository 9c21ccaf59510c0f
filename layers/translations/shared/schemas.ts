import * as v from 'valibot'
import { msg } from '#shared/messages'
import { MAX_CATEGORY_NAME_LENGTH, MAX_LINE_LENGTH, MAX_VALUES_BYTES } from '#shared/product-limits'
import { longText, optionalText } from '#shared/schemas/fields'
import { ProductInput } from '#layers/admin/shared/products'
import { Version } from '#layers/admin/shared/versioned'

// In each of these, a field that is left out keeps its stored value, and a blank one removes its translation.

const Line = v.unwrap(ProductInput.entries.safety)

function listOf<Item extends v.GenericSchema>(item: Item): v.ArraySchema<Item, string> {
  return v.array(item, msg('Send this as a list.'))
}

export const LanguagesInput = v.object({
  /** Empty for LANGUAGES. */
  languages: v.optional(listOf(optionalText(35))),
  /** Blank for the first of them. */
  original: v.optional(optionalText(35)),
  version: Version,
})
export type LanguagesInput = v.InferOutput<typeof LanguagesInput>

export const OptionLabel = Line
export const ValueLabel = optionalText(MAX_VALUES_BYTES)

export const ProductTranslationInput = v.object({
  title: v.optional(Line),
  /** Plain text or HTML. */
  description: v.optional(v.unwrap(ProductInput.entries.description)),
  seoTitle: v.optional(Line),
  seoDescription: v.optional(v.unwrap(ProductInput.entries.seoDescription)),
  safety: v.optional(Line),
  /** `name` and `value` are the originals. */
  options: v.optional(listOf(v.object({
    name: Line,
    label: v.optional(OptionLabel),
    values: v.optional(listOf(v.object({ value: Line, label: v.optional(ValueLabel) }))),
  }))),
  version: Version,
})
export type ProductTranslationInput = v.InferOutput<typeof ProductTranslationInput>

export const CategoryTranslationInput = v.object({
  name: v.optional(optionalText(MAX_CATEGORY_NAME_LENGTH)),
  version: Version,
})
export type CategoryTranslationInput = v.InferOutput<typeof CategoryTranslationInput>

export const PageTranslationInput = v.object({
  title: v.optional(optionalText(100)),
  /** Plain text or HTML. */
  body: v.optional(longText(60_000)),
  version: Version,
})
export type PageTranslationInput = v.InferOutput<typeof PageTranslationInput>

/** The server also checks each text against the limit of its own field. */
export const TextsInput = v.object({
  texts: v.optional(listOf(v.object({
    original: longText(MAX_LINE_LENGTH),
    text: v.optional(longText(MAX_LINE_LENGTH)),
  }))),
  version: Version,
})
export type TextsInput = v.InferOutput<typeof TextsInput>

export const RECORD_INPUTS = {
  product: ProductTranslationInput,
  category: CategoryTranslationInput,
  page: PageTranslationInput,
} as const
export type RecordKind = keyof typeof RECORD_INPUTS
export type RecordInput = ProductTranslationInput & CategoryTranslationInput & PageTranslationInput
