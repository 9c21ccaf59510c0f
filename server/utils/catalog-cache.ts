import type { H3Event } from 'h3'
import { revisionWithDuePrices } from '../domain/catalog/due-prices'
import { RevisionCache } from '../domain/catalog/revision-cache'
import { useDb } from './shop'
import { visitOf } from './visit'

/** As JSON: some 1,500 products, or 500 listings. */
const MAX_BYTES = 4 * 1024 * 1024

const replies = new RevisionCache<object>(MAX_BYTES, (reply, key) => JSON.stringify(reply).length + key.length)

/** The catalogue's revision, read once for a page and its API calls. A POST reads it each time. */
export function revisionFor(event: H3Event): Promise<number> {
  const visit = visitOf(event)
  if (!['GET', 'HEAD'].includes(visit.outer.method)) return revisionWithDuePrices(useDb(), 'write')
  return visit.revision ??= revisionWithDuePrices(useDb(), 'read')
}

/**
 * Caches a reply that is the same for every visitor, until the catalogue changes. Nitro's `defineCachedFunction`
 * expires by time. All callers get the same object, so do not change it.
 */
export async function fromCatalog<Reply extends object>(
  event: H3Event,
  key: string,
  make: () => Promise<Reply>,
): Promise<Reply> {
  return await replies.through(await revisionFor(event), key, make) as Reply
}
