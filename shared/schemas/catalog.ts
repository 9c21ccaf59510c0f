import * as v from 'valibot'
import { MAX_BATCH, PAGE_SIZE } from '../limits'
import { optionalText } from './fields'
import { msgWith } from './issue-message'

function slugList(max: number): v.GenericSchema<string[]> {
  return v.pipe(
    v.array(optionalText(300)),
    v.maxLength(max, msgWith('{max, plural, other {Ask for at most # products.}}', { max })),
  )
}

export const CardsRequest = v.object({ slug: slugList(PAGE_SIZE) })

export const BatchRequest = v.object({ slug: slugList(MAX_BATCH) })

export const NewWish = v.object({ slug: optionalText(300) })
