// Reads a number as a person types it into a field. The importer has a whole column to tell it the decimal mark, and
// can warn. A field has one number, so whatever is in doubt is refused.

const ARABIC_DECIMAL_MARK = '٫'

/** Each decimal mark, with the thousands separators that can go with it. */
const SEPARATORS = { '.': ', ', ',': '. ', [ARABIC_DECIMAL_MARK]: ', ' }

// Thousands come in groups of three, or in India's groups of two and a last three.
const SPELLINGS = Object.entries(SEPARATORS).map(([mark, separators]) => ({
  mark,
  pattern: new RegExp(String.raw`^(?<whole>\d+|[1-9]\d{0,2}(?=([${separators}]))(?:(?:\2\d{3})+|(?:\2\d{2})+\2\d{3}))`
    + String.raw`(?:[${mark}](?<fraction>\d*)|[${mark}][-–])?$`),
}))

/** With ASCII digits and signs, and a space for each kind of thousands separator that is never a decimal mark. */
export function toPlainCharacters(typed: string): string {
  return typed
    // Only the full-width forms, since NFKC would also turn 19² into 192.
    .replace(/[\uff01-\uffe6]/g, wide => wide.normalize('NFKC'))
    .replace(/[٠-٩۰-۹]/g, digit => String(digit.charCodeAt(0) % 16))
    .replace(/\p{Bidi_Control}/gu, '')
    .replace(/[\s'’٬]+/g, ' ')
    .replaceAll('،', ',')
    .replaceAll('٪', '%')
    .replaceAll('−', '-')
    .trim()
}

/** The digits and marks of the text. Null if anything stands beside them but one of these units, such as `€`. */
export function withoutUnit(text: string, units: string[]): string | null {
  const [, before = '', digits, after = ''] = /^(\D*)(?<![.,])(\d[\d.,٫ ]*(?:(?<=[.,])[-–])?)(\D*)$/.exec(text) ?? []
  if (!digits || (before && after)) return null
  const keyOf = (unit: string): string => toPlainCharacters(unit).toLowerCase().replace(/(?<=\p{L})\.$/u, '')
  const unit = keyOf(before + after)
  return !unit || units.some(known => keyOf(known) === unit) ? digits.trim() : null
}

/**
 * `1.299,00` as `1299.00`, for a number that has up to so many decimals. `1,800` can be read in two ways. It is 1800 if
 * there are no decimals, and 1.8 if there can be three and the comma is the usual mark. Otherwise it is null.
 */
export function toPlainNumber(digits: string, decimals: number, usualMark: string): string | null {
  const readings = SPELLINGS.flatMap(({ mark, pattern }) => {
    const { whole, fraction = '' } = pattern.exec(digits)?.groups ?? {}
    return whole ? [{ mark, whole: whole.replace(/\D/g, ''), fraction }] : []
  })
  const inDoubt = new Set(readings.map(({ whole }) => whole)).size > 1
  const reading = inDoubt && decimals
    ? readings.find(({ mark, fraction }) => fraction && mark === usualMark)
    : readings.find(({ fraction }) => !inDoubt || !fraction)
  // Three digits after the mark may be thousands, even where they end in zeros that could be dropped.
  if (!reading || (decimals < 3 && reading.fraction.length >= 3)) return null
  return reading.fraction ? `${reading.whole}.${reading.fraction}` : reading.whole
}
