import type { H3Event } from 'h3'
import { ShopError } from '#shared/errors'
import { t } from '../language'

const LINGER_MS = 5000

function tooLarge({ node: { req: request } }: H3Event, limit: number): ShopError {
  // A client that is cut off while it sends never sees the answer, so the rest is thrown away for a while.
  request.resume()
  setTimeout(() => request.complete || request.destroy(), LINGER_MS).unref()
  return new ShopError('BODY_TOO_LARGE', t('Send at most {size} kB.', { size: Math.floor(limit / 1024) }))
}

/** Reads the body, and refuses it as soon as it passes the limit. h3's `readRawBody` has no limit. */
export async function readBytes(event: H3Event, limit: number): Promise<Buffer> {
  const request = event.node.req
  // A call from inside the server carries its body whole.
  if ('body' in request) return await readRawBody(event, false) ?? Buffer.alloc(0)
  if (Number(request.headers['content-length']) > limit) throw tooLarge(event, limit)

  const chunks: Buffer[] = []
  let size = 0
  for await (const chunk of request.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
    size += chunk.length
    if (size > limit) break
    chunks.push(chunk)
  }
  if (size > limit) throw tooLarge(event, limit)
  return Buffer.concat(chunks)
}

export function isFormPost(event: H3Event): boolean {
  return Boolean(getHeader(event, 'content-type')?.startsWith('application/x-www-form-urlencoded'))
}
