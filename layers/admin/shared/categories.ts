import * as v from 'valibot'
import { msg } from '#shared/messages'
import { MAX_CATEGORY_NAME_LENGTH, MAX_SLUG_LENGTH } from '#shared/product-limits'
import { Id, optionalText, requiredText } from '#shared/schemas/fields'
import { Version, type Versioned } from './versioned'

export const CategoryInput = v.object({
  name: requiredText(msg('Give the category a name.'), MAX_CATEGORY_NAME_LENGTH),
  /** If it is blank or left out, the category keeps its slug, and a new one gets it from its name. */
  slug: v.optional(optionalText(MAX_SLUG_LENGTH)),
  version: Version,
})
export type CategoryInput = v.InferOutput<typeof CategoryInput>

export const CategoryMerge = v.object({ into: v.message(Id, msg('Choose the category to keep.')) })

export type AdminCategory = Versioned<{ id: number, slug: string, name: string, products: number }>
