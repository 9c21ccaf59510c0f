import * as v from 'valibot'
import { msg } from '#shared/messages'
import { longText, requiredText, wholeNumber } from '#shared/schemas/fields'

export const MAX_TEXT = 2000

export const NewReview = v.object({
  slug: requiredText(msg('Choose a product.'), 300),
  rating: wholeNumber(1, 5, msg('Choose from 1 to 5 stars.')),
  text: v.optional(longText(MAX_TEXT), ''),
})
export type NewReview = v.InferOutput<typeof NewReview>

/** An empty text removes the reply. */
export const Reply = v.object({ text: longText(MAX_TEXT) })
