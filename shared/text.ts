const PLAIN_LETTERS: Record<string, string> = {
  ß: 'ss', æ: 'ae', œ: 'oe', ø: 'o', đ: 'd', ð: 'd', ł: 'l', þ: 'th', ı: 'i',
}

/** Letters that differ between keyboards, or that writers mix freely: Greek sigma, then Arabic, Persian and Urdu. */
const SAME_LETTERS: Record<string, string> = {
  ς: 'σ',
  ٱ: 'ا',
  ک: 'ك',
  ی: 'ي',
  ى: 'ي',
  ة: 'ه',
  ە: 'ه',
  ہ: 'ه',
  ھ: 'ه',
}

/** Hebrew and Arabic vowel marks and the hamza, which most writers leave out. */
const OPTIONAL_MARKS = /(?=\p{Mn})[\u0591-\u06ed]/gu
/** The soft hyphen, the Arabic tatweel, and invisible joining and direction marks. */
const LAYOUT_MARKS = /[\u00ad\u061c\u0640\u200c-\u200f\u202a-\u202e\u2060-\u2069]/g

/** Slugs are made from this, and imports match products by slug, so its results must never change. */
function withoutAccents(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize('NFC')
    .toLowerCase()
    .replace(/[ßæœøđðłþı]/g, letter => PLAIN_LETTERS[letter] ?? letter)
}

/** Unicode keeps each script's digits together, from zero to nine. */
function asciiDigit(digit: string): string {
  const code = digit.codePointAt(0) ?? 0
  let zero = code
  while (/\p{Nd}/u.test(String.fromCodePoint(zero - 1))) zero--
  return String((code - zero) % 10)
}

/**
 * Normalises text for sorting and matching: lower case, without accents, with the digits 0 to 9 and one form of each
 * letter. Marks that change a kana or an Indic letter stay.
 */
export function fold(text: string): string {
  if (!/\P{ASCII}/u.test(text)) return text.toLowerCase()
  return withoutAccents(text.normalize('NFKD').replace(OPTIONAL_MARKS, '').replace(LAYOUT_MARKS, ''))
    .replace(/[ς\u0600-\u06ff]/g, letter => SAME_LETTERS[letter] ?? letter)
    .replace(/[^\P{Nd}0-9]/gu, asciiDigit)
    .replaceAll('\u066b', '.') // The Arabic decimal point.
}

export function slugify(text: string): string {
  return withoutAccents(text).replace(/['’]/g, '').replace(/[^\p{L}\p{M}\p{N}]+/gu, '-').replace(/^-|-$/g, '')
}

/** @deprecated It knows only English. Use a message with `plural` in it. Forks import it by this path. */
export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`
}
