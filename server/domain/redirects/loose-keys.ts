import { fold } from '#shared/text'

/** WordPress cuts a slug at this length, counted after percent-encoding. That is about 33 Cyrillic letters. */
const WORDPRESS_SLUG_LENGTH = 200

/**
 * Equal for a name and for the slugs that platforms make of it. They differ in punctuation (`mens` or `men-s`), and in
 * how they spell ä, ö, ü, ø, å, đ and ß (`grosse`, `groesse` or `grose`).
 */
export function looseKey(text: string): string {
  return fold(text.replaceAll('×', 'x').replace(/\p{S}/gu, '')).replace(/[^\p{L}\p{N}]/gu, '')
    .replace(/a[ae]+|[ou]e+|dj+|s{2,}/g, letters => letters.charAt(0))
}

export function cutAsWordPress(title: string): string {
  let length = 0
  // Latin letters lose their accents first, and so are not encoded.
  const fits = (letter: string): boolean =>
    (length += /[\p{ASCII}\p{Script=Latin}]/u.test(letter) ? 1 : 3 * Buffer.byteLength(letter)) <= WORDPRESS_SLUG_LENGTH
  return Buffer.byteLength(title) * 3 <= WORDPRESS_SLUG_LENGTH ? title : [...title].filter(fits).join('')
}
