import { readFileSync } from 'node:fs'
import { type GetTextTranslation, po } from 'gettext-parser'

/** One English text. Its context tells it apart from the same words with another meaning. */
export interface Message {
  english: string
  context: string
  /** The files that use it, from the folder of its layer. */
  files: string[]
}

export interface Entry extends Message {
  translation: string
  /** A translator's tool has marked it as unfinished, so it is not used. */
  isFuzzy?: boolean
  /** A translator's own comment. */
  note?: string
}

export function keyOf({ english, context }: Message): string {
  return `${context}\n${english}`
}

export function readPo(path: string): Entry[] {
  try {
    const { translations } = po.parse(readFileSync(path), { defaultCharset: 'utf-8', validation: true })
    return Object.values(translations).flatMap(ofContext => Object.values(ofContext)).filter(entry => entry.msgid)
      .map(({ msgid, msgctxt = '', msgstr, comments }) => ({
        english: msgid,
        context: msgctxt,
        files: comments?.reference?.split(/\s+/) ?? [],
        translation: msgstr[0] ?? '',
        isFuzzy: comments?.flag?.includes('fuzzy'),
        note: comments?.translator,
      }))
  }
  catch (error) {
    throw new Error(`${path} is not a PO file that can be read: ${String(error)}`, { cause: error })
  }
}

/** The entries keep their order, and no line is folded, so that a change shows as one line in a diff. */
export function compilePo(language: string, entries: Entry[]): string {
  const translations: Record<string, Record<string, GetTextTranslation>> = { '': {} }
  for (const { english, context, files, translation, isFuzzy, note } of entries) {
    const comments = { reference: files.join(' '), ...isFuzzy && { flag: 'fuzzy' }, ...note && { translator: note } }
    const ofContext = translations[context] ??= {}
    ofContext[english] = { msgid: english, ...context && { msgctxt: context }, msgstr: [translation], comments }
  }
  const headers = { 'Language': language, 'Content-Type': 'text/plain; charset=utf-8' }
  return `${po.compile({ charset: 'utf-8', headers, translations }, { foldLength: 0 }).toString().trimEnd()}\n`
}
