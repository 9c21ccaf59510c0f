import { SOURCE_LANGUAGE } from '#shared/languages'
import { knownLanguages, type ShopLanguages } from '../../catalogs'
import type { Database } from '../../db/tables'
import type { Settings } from '../../settings'
import { readSetting, type StoredSettings } from './stored-settings'

/** `settings/languages` replaces LANGUAGES, unless it is empty. */
export function joinLanguages(
  stored: StoredSettings['languages'],
  { languages, locale }: Pick<Settings, 'languages' | 'locale'>,
): ShopLanguages {
  // A backup may come from a fork that had more PO files.
  const chosen = stored.languages.filter(code => knownLanguages().includes(code))
  const offered = chosen.length ? chosen : languages
  return { offered, original: stored.original || (offered[0] ?? SOURCE_LANGUAGE), locale }
}

export async function readLanguages(
  db: Database,
  settings: Pick<Settings, 'languages' | 'locale'>,
): Promise<ShopLanguages> {
  return joinLanguages(await readSetting(db, 'languages'), settings)
}
