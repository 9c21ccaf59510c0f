import type { Database } from '#server/db/tables'
import { t } from '#server/language'
import { fieldError } from '#shared/errors'
import { versioned } from '#layers/admin/server/domain/versions'
import type { TextsInput } from '../../shared/schemas'
import type { LanguageTexts } from '../../shared/types'
import { changeOf, type TextEntry } from './entry'
import { requireVersionIfSent, type Target } from './languages'
import { textEntries } from './phrase-entries'
import { readProgress } from './progress'
import { editTranslations, saveChanges } from './save'

function describe(entries: TextEntry[]): Omit<LanguageTexts, 'progress'> {
  const texts = entries.map(({ field, original, translation }) => ({ field, original, text: translation }))
  return versioned({ texts })
}

/** The texts of the settings in one language, and how much of the whole shop is translated. */
export async function readTexts(db: Database, { language }: Target): Promise<LanguageTexts> {
  return { ...describe(await textEntries(db, language)), progress: await readProgress(db, language) }
}

export async function saveTexts(db: Database, target: Target, input: TextsInput): Promise<LanguageTexts> {
  await editTranslations(db, async (trx) => {
    const entries = await textEntries(trx, target.language)
    requireVersionIfSent(describe(entries), input)
    const byOriginal = new Map(entries.map(entry => [entry.original, entry]))
    const changes = (input.texts ?? []).flatMap(({ original, text }, index) => {
      const entry = byOriginal.get(original)
      if (entry) return changeOf(entry, text, `texts.${index}.text`)
      const message = t('The settings have no such text. It may have been changed.')
      throw fieldError('INVALID_INPUT', `texts.${index}.original`, message)
    })
    await saveChanges(trx, target, changes)
  })
  return readTexts(db, target)
}
