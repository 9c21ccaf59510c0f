import type { H3Event } from 'h3'
import { revisionWithDuePrices } from '../domain/catalog/due-prices'
import { RevisionCache } from '../domain/catalog/revision-cache'
import { currentLanguage } from '../language'
import { sharedInTurn } from './share-call'
import { useDb } from './shop'
import { visitOf } from './visit'

/** As JSON: some 1,500 products, or 500 listings. */
const MAX_BYTES = 4 * 1024 * 1024

const replies = new RevisionCache<object>(MAX_BYTES, (reply, key) => JSON.stringify(reply).length + key.length)

// For a cached page, this query is a large part of the work.
const revisionToRead = sharedInTurn(() => revisionWithDuePrices(useDb(), 'read'))

/** The catalogue's revision, read once for a page and its API calls. A POST reads it each time. */
export function revisionFor(event: H3Event): Promise<number> {
  const visit = visitOf(event)
  if (!['GET', 'HEAD'].includes(visit.outer.method)) return revisionWithDuePrices(useDb(), 'write')
  return visit.revision ??= revisionToRead()
}

declare module 'h3' {
  interface H3EventContext {
    revisionAtStart?: Promise<number>
  }
}

/** The same, for the steps before a route. They share one look-up also in a POST, which has written nothing yet. */
export function revisionAtStart(event: H3Event): Promise<number> {
  return event.context.revisionAtStart ??= revisionFor(event)
}

/**
 * Caches a reply that is the same for every visitor of one language, until the catalogue changes. Nitro's
 * `defineCachedFunction` expires by time. All callers get the same object, so do not change it.
 */
export async function fromCatalog<Reply extends object>(
  event: H3Event,
  key: string,
  make: () => Promise<Reply>,
): Promise<Reply> {
  const { code, words, translations } = currentLanguage()
  const inLanguage = [code, words, translations.length, key].join(' ')
  return await replies.through(await revisionFor(event), inLanguage, make) as Reply
}
