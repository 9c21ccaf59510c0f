import { backOfficeLanguages, knownLanguages } from '#server/catalogs'
import type { Database } from '#server/db/tables'
import { transact } from '#server/db/transactions'
import { joinLanguages, readLanguages } from '#server/domain/settings/languages'
import { readSetting, writeSetting } from '#server/domain/settings/stored-settings'
import { t } from '#server/language'
import type { Settings } from '#server/settings'
import { fieldError, ShopError } from '#shared/errors'
import { languageName } from '#shared/language-names'
import { lockCatalogue } from '#layers/admin/server/domain/catalogue-lock'
import { requireVersion, versioned } from '#layers/admin/server/domain/versions'
import type { LanguagesInput } from '../../shared/schemas'
import type { LanguageSettings } from '../../shared/types'

type Environment = Pick<Settings, 'languages' | 'locale'>

/** A language that can be translated into, and the one that the originals are in. */
export interface Target {
  language: string
  original: string
}

/** A program may leave the version out. Its save then replaces whatever is there. */
export function requireVersionIfSent(current: { version: string }, edited: { version: string }): void {
  if (edited.version) requireVersion(current, edited)
}

function unknownLanguage(code: string): string {
  const known = knownLanguages().join(', ')
  return t('“{code}” is not a known language. The known ones are {known}.', { code, known })
}

export async function readLanguageSettings(db: Database, environment: Environment): Promise<LanguageSettings> {
  const stored = await readSetting(db, 'languages')
  const { offered, original: writtenIn } = joinLanguages(stored, environment)
  // Not of the stored `original`, or the first translation would make an open form stale by filling that in.
  const { version } = versioned({ languages: stored.languages, writtenIn })
  return { ...stored, offered, writtenIn, known: knownLanguages(), backOffice: backOfficeLanguages(), version }
}

function checkCodes({ languages = [], original }: LanguagesInput): void {
  for (const [index, code] of languages.entries()) {
    if (!knownLanguages().includes(code)) throw fieldError('INVALID_INPUT', 'languages', unknownLanguage(code))
    if (languages.indexOf(code) === index) continue
    const values = { code, known: knownLanguages().join(', ') }
    const message = t('“{code}” is in the list twice. The known languages are {known}.', values)
    throw fieldError('INVALID_INPUT', 'languages', message)
  }
  if (original && !knownLanguages().includes(original)) {
    throw fieldError('INVALID_INPUT', 'original', unknownLanguage(original))
  }
}

export async function saveLanguageSettings(
  db: Database,
  environment: Environment,
  input: LanguagesInput,
): Promise<LanguageSettings> {
  checkCodes(input)
  return transact(db, async (trx) => {
    // Saving a translation takes this lock, and may write the setting too.
    await lockCatalogue(trx)
    const before = await readLanguageSettings(trx, environment)
    requireVersionIfSent(before, input)
    const { languages = before.languages, original = before.original } = input
    await writeSetting(trx, 'languages', { languages, original })
    return readLanguageSettings(trx, environment)
  })
}

/** The shop need not offer the language yet, so that it can be prepared before it opens. */
export async function requireTarget(db: Database, environment: Environment, language: string): Promise<Target> {
  if (!knownLanguages().includes(language)) throw new ShopError('NOT_FOUND', unknownLanguage(language))
  const { original } = await readLanguages(db, environment)
  if (language !== original) return { language, original }
  throw new ShopError('INVALID_INPUT', t('{language} is the language of your originals. Choose another, '
    + 'or change that under Languages.', { language: languageName(language) }))
}

/** Without this, putting another language first would change what the originals are taken to be. */
export async function pinOriginal(trx: Database, original: string): Promise<void> {
  const stored = await readSetting(trx, 'languages')
  if (!stored.original) await writeSetting(trx, 'languages', { ...stored, original })
}
