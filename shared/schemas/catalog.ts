import * as v from 'valibot'
import { PAGE_SIZE } from '../limits'
import { optionalText } from './fields'
import { msgWith } from './issue-message'

export const CardsRequest = v.object({
  slug: v.pipe(
    v.array(optionalText(300)),
    v.maxLength(PAGE_SIZE, msgWith('{max, plural, other {Ask for at most # products.}}', { max: PAGE_SIZE })),
  ),
})

export const NewWish = v.object({ slug: optionalText(300) })
