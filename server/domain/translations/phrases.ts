// Text that has no id of its own is translated by what it says. So "Colour" is translated once for all products, and an
// announcement or a bank account that changes never keeps its old translation.

import { createHash } from 'node:crypto'
import { batches, groupBy } from '../../db/batches'
import type { Database } from '../../db/tables'
import { currentLanguage } from '../../language'
import { pickWording, readsTranslations, type Wording } from './wording'

export interface Phrase {
  /** Its key in `phrase_translations`. These keys are stored, so the way of making them must never change. */
  key: string
  original: string
}

export type PhraseBook = (phrase: Phrase) => Wording

// A hash, since PostgreSQL cannot index a long text.
function phraseOf(kind: string, original: string, parts: string[]): Phrase {
  return { key: `${kind}:${createHash('sha1').update(JSON.stringify(parts)).digest('base64url')}`, original }
}

export function optionPhrase(name: string): Phrase {
  return phraseOf('option', name, [name.toLowerCase()])
}

/** A value belongs to its option: "Light" is one word for a roast, and another for a weight. */
export function valuePhrase(option: string, value: string): Phrase {
  return phraseOf('value', value, [option.toLowerCase(), value.toLowerCase()])
}

/** A menu label, a headline, a shipping method, or any other text of the settings. */
export function textPhrase(text: string): Phrase {
  return phraseOf('text', text, [text])
}

export interface PhraseRow {
  key: string
  language: string
  text: string
}

/** The stored translations of these phrases, by key. Without `languages`, those into every language. */
export async function phraseRows(
  db: Database,
  phrases: Phrase[],
  languages?: string[],
): Promise<Map<string, PhraseRow[]>> {
  const rows: PhraseRow[] = []
  for (const keys of batches([...new Set(phrases.map(phrase => phrase.key))])) {
    const ofKeys = db.selectFrom('phrase_translations').selectAll().where('key', 'in', keys)
    rows.push(...await (languages ? ofKeys.where('language', 'in', languages) : ofKeys).execute())
  }
  return groupBy(rows, row => row.key)
}

/** Loads these phrases in the current language, with one query. */
export async function loadPhrases(db: Database, phrases: Phrase[]): Promise<PhraseBook> {
  const rows = readsTranslations() ? await phraseRows(db, phrases, currentLanguage().translations) : undefined
  return ({ key, original }) => pickWording(original, rows?.get(key), row => row.text)
}

/** The same for texts of the settings. */
export async function loadTexts(db: Database, texts: string[]): Promise<(text: string) => Wording> {
  if (!readsTranslations()) return text => ({ text })
  const book = await loadPhrases(db, texts.filter(Boolean).map(textPhrase))
  return text => book(textPhrase(text))
}
