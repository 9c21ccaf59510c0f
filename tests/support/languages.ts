import { readdirSync } from 'node:fs'
import { readEntries, toServerCatalogs } from '../../modules/languages/catalogs'
import { createTranslate } from '../../shared/messages'

export const ALL_LANGUAGES = ['en', 'de', 'fr', 'es', 'it', 'nl', 'pt', 'pl', 'tr', 'ja', 'zh', 'ar']

export const ENTRIES = readEntries(['.', ...readdirSync('layers').map(name => `layers/${name}`)])
const CATALOGS = toServerCatalogs(ENTRIES)

/** `t` with the project's own PO files, to find a button by its English name. */
export function translatorFor(code) {
  return createTranslate(code === 'ar' ? 'ar-u-nu-latn' : code, { ...CATALOGS[code]?.admin, ...CATALOGS[code]?.shop })
}
