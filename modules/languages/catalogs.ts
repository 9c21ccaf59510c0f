import { type Entry, readPo } from '../../scripts/messages/po'
import { findPoFiles } from '../../scripts/po-files.mjs'
import type { Catalogs } from '../../server/catalogs'
import { type Catalog, messageId } from '../../shared/messages'

/** By language. */
export type Entries = Record<string, { shop: Entry[], admin?: Entry[] }>

/** The first layer's entries come last, so that the root's translation wins over a layer's. */
export function readEntries(layers: string[]): Entries {
  const entries: Entries = {}
  for (const { language, audience, path } of findPoFiles(layers.toReversed())) {
    const ofLanguage = entries[language] ??= { shop: [] }
    ofLanguage[audience] = [...ofLanguage[audience] ?? [], ...readPo(path)]
  }
  return entries
}

/** Mail and the API's errors are written on the server, so no browser needs their text. */
export function isForBrowser({ files }: Entry): boolean {
  return !files.length || files.some(file => !file.startsWith('server/'))
}

/** `wanted` chooses the messages. Each still has the translation that wins among all of them. */
export function toCatalog(entries: Entry[], wanted: (entry: Entry) => boolean = () => true): Catalog {
  const idOf = ({ english, context }: Entry): string => messageId(english, context)
  const ids = new Set(entries.filter(wanted).map(idOf))
  return Object.fromEntries(entries.filter(entry => entry.translation && !entry.isFuzzy && ids.has(idOf(entry)))
    .map(entry => [idOf(entry), entry.translation]))
}

/** All that the server needs, by language. */
export function toServerCatalogs(entries: Entries): Record<string, Catalogs> {
  return Object.fromEntries(Object.entries(entries).sort(([a], [b]) => a < b ? -1 : 1)
    .map(([code, { shop, admin }]) => [code, { shop: toCatalog(shop), ...admin && { admin: toCatalog(admin) } }]))
}
