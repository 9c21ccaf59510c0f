import type { H3Event } from 'h3'
import type * as v from 'valibot'
import { fieldError, ShopError } from '#shared/errors'
import { fromForm } from '#shared/forms'
import { MAX_BODY_BYTES, MAX_NESTING, MAX_PAGE } from '#shared/limits'
import type { RawQuery } from '#shared/listing-query'
import { parseInput } from '#shared/schemas/parse'
import { t } from '../language'
import { isFormPost, readBytes } from './body'

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text || '{}')
  }
  catch {
    throw new ShopError('MALFORMED_BODY', t('The body is not valid JSON.'))
  }
}

function withinNesting(value: unknown, levels = MAX_NESTING): unknown {
  if (typeof value !== 'object' || !value) return value
  if (!levels) {
    throw new ShopError('MALFORMED_BODY', t('Nest the body at most {max} levels deep.', { max: MAX_NESTING }))
  }
  for (const part of Object.values(value)) withinNesting(part, levels - 1)
  return value
}

/** The query of a list route. It refuses a page number above the limit. */
export function readListQuery(event: H3Event): RawQuery {
  const query = getQuery(event)
  if (Number(query.page) > MAX_PAGE) {
    throw fieldError('INVALID_INPUT', 'page', t('Ask for a page up to {max}.', { max: MAX_PAGE }))
  }
  return query
}

/** The checked body, from JSON or a form. h3's `readValidatedBody` has no size limit and no field errors. */
export async function readInput<Schema extends v.GenericSchema>(
  event: H3Event,
  schema: Schema,
  limit = MAX_BODY_BYTES,
): Promise<v.InferOutput<Schema>> {
  const text = (await readBytes(event, limit)).toString()
  const input = isFormPost(event) ? fromForm(schema, Object.fromEntries(new URLSearchParams(text))) : parseJson(text)
  return parseInput(schema, withinNesting(input), t)
}

export function nothingHere(): ShopError {
  return new ShopError('NOT_FOUND', t('There is nothing at this address.'))
}

export function textParam(event: H3Event, name: string): string {
  const text = getRouterParam(event, name, { decode: true })
  if (!text || /\p{Cc}/u.test(text)) throw nothingHere()
  return text
}

export function idParam(event: H3Event, name: string): number {
  const text = textParam(event, name)
  if (!/^\d{1,15}$/.test(text)) throw nothingHere()
  return Number(text)
}
