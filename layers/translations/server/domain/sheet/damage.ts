// A spreadsheet that opens or saves a file in the wrong encoding gives no error. These find what it leaves behind.

import { t } from '#server/language'

/** What Windows-1252 has for the bytes 0x80 to 0x9f. */
const WINDOWS_SIGNS = '€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ'
const BEYOND_WINDOWS_1252 = new RegExp(`[^\\0-\\xff${WINDOWS_SIGNS}]`)
const NEXT_BYTE = `[\\x80-\\xbf${WINDOWS_SIGNS}]`
/** One letter in UTF-8, read as Windows-1252: `Ã¤` for `ä`. */
const MISREAD_LETTER = new RegExp(`[Â-ÈÎ-ÑÖ-Û]${NEXT_BYTE}|[à-ï]${NEXT_BYTE}{2}|ð${NEXT_BYTE}{3}`, 'g')
/** Question marks that end no sentence. */
const LOST_LETTERS = /^\?|\?\p{L}|(?<!\p{L})\?\?|\?{3}/u
/** The languages that Windows-1252 can write. */
const WESTERN = /^(?:af|ca|da|de|en|es|eu|fi|fr|ga|gl|id|is|it|ms|nb|nl|nn|no|pt|sv|sw)\b/
/** Excel cuts a longer cell off. */
const EXCEL_CELL_LENGTH = 32_767

export function isWestern(language: string): boolean {
  return WESTERN.test(language)
}

/** If so, the file may have been saved in that encoding, which writes `?` for any other letter. */
export function fitsWindows1252(text: string): boolean {
  return !BEYOND_WINDOWS_1252.test(text)
}

/** Real text can have such a pair too, but then it has other accents that are whole. */
function isMisread(text: string): boolean {
  const rest = text.replace(MISREAD_LETTER, '')
  return text.includes('\ufffd') || (rest !== text && /^\p{ASCII}*$/u.test(rest))
}

function hasLostLetters(text: string): boolean {
  return text.includes('?') && LOST_LETTERS.test(text.replace(/<[^<>]*>|\/[^\s<]*/g, ' '))
}

interface Texts {
  original: string
  /** The stored one. */
  translation: string
}

/** What a spreadsheet has done to this cell, if that can be told. */
export function damageOf(cell: string, { original, translation }: Texts, mayLackLetters: boolean): string | undefined {
  if (isMisread(cell) && !isMisread(original)) {
    return t('The letters are garbled, as in “Ã¤”. Download the sheet again, and open it as UTF-8.')
  }
  const withLettersLost = translation.replace(new RegExp(BEYOND_WINDOWS_1252, 'g'), '?')
  if (mayLackLetters && (cell === withLettersLost || (hasLostLetters(cell) && !hasLostLetters(original)))) {
    return t('Some letters have become question marks. Type them again, and save the sheet as “CSV UTF-8”.')
  }
  return cell.length === EXCEL_CELL_LENGTH
    ? t('A spreadsheet has cut this text short. Leave the cell blank, and translate it beside its original.')
    : undefined
}
