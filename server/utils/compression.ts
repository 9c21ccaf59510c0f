import { promisify } from 'node:util'
import { gzip } from 'node:zlib'
import type { H3Event } from 'h3'
import { readUnwatched } from '#shared/request-watch'

/** A smaller body fits in about one network packet, so compressing it would save no time. */
const MIN_LENGTH = 1400
// On a page this is as small as Brotli's fast levels, in half their time. Built files have Brotli's best.
const LEVEL = 4

const compress = promisify(gzip)

export function acceptsGzip(event: H3Event): boolean {
  const encodings = readUnwatched(event, () => getHeader(event, 'accept-encoding'))
  return /\bgzip\b(?!\s*;\s*q=0(?:\.0*)?\s*(?:,|$))/i.test(encodings ?? '')
}

function textOf(event: H3Event, body: unknown): string | undefined {
  if (typeof body === 'string') return body
  if (!body || Object.getPrototypeOf(body) !== Object.prototype) return undefined
  defaultContentType(event, 'application/json')
  return JSON.stringify(body)
}

/** Compresses a page or a JSON reply, in the thread pool. Files and streams are returned unchanged. */
export async function compressed(event: H3Event, body: unknown): Promise<unknown> {
  const text = textOf(event, body)
  if (text === undefined || text.length < MIN_LENGTH) return text ?? body
  setResponseHeader(event, 'vary', 'accept-encoding')
  if (!acceptsGzip(event)) return text
  setResponseHeader(event, 'content-encoding', 'gzip')
  return compress(text, { level: LEVEL })
}
