import { decimalsOf } from '#shared/money'

import { fold } from '#shared/text'

export type DecimalMark = '.' | ','

const LONGEST_NUMBER = 64
const CODES = Intl.supportedValuesOf('currency').join('|')
const UNIT = String.raw`[A-Z]{0,2}\p{Sc}|${CODES}|kr\.?|zł|Kč|Ft|lei|Fr\.|Rs\.?|Rp|RM|VNĐ|đ|円|元|원`
const AMOUNT = new RegExp(String.raw`^(-?)(?:(${UNIT}) ?)?(-?)([\d.,][\d., ]*?)(?:[.,]-)?(?: ?(${UNIT}))?$`, 'iu')
/** A spreadsheet always writes the exponent's sign. Without one, `1e3` is more likely a slip. */
const SCIENTIFIC = /^(-?)(\d{1,3})(?:[.,](\d+))?E([+-]\d{1,3})$/i
const ARABIC_DIGITS = /[\u0660-\u0669\u066b\u06f0-\u06f9]+/g
const UNIT_IN_HEADER = new RegExp(String.raw`\p{Sc}|(?<![A-Za-z])(?:${CODES})\b`, 'iu')

/** The currency that a header such as `Price (EUR)` names. */
export function unitIn(header: string): string | undefined {
  return UNIT_IN_HEADER.exec(header)?.[0]
}

/** A pattern for thousands separators: groups of three, or India's groups of two and a last three. */
function grouped(mark: string): string {
  return String.raw`[1-9]\d{0,2}(?:(?:[${mark} ]\d{3})+|(?:[${mark} ]\d{2})+[${mark} ]\d{3})`
}

const SPELLINGS: Record<DecimalMark, RegExp> = {
  '.': new RegExp(String.raw`^(\d*|${grouped(',')})(?:\.(\d*))?$`),
  ',': new RegExp(String.raw`^(\d*|${grouped('.')})(?:,(\d*))?$`),
}

export interface WrittenNumber {
  negative: boolean
  /** The currency sign or code beside it, if any. */
  unit: string | undefined
  /** The absolute value, such as `1299.00`, for each decimal mark with which the text is a valid number. */
  readings: Record<DecimalMark, string | undefined>
}

function readWith(mark: DecimalMark, digits: string): string | undefined {
  const [, whole, fraction] = SPELLINGS[mark].exec(digits) ?? []
  if (!whole && !fraction) return undefined
  const plain = `${whole?.replace(/\D/g, '') || 0}${fraction ? `.${fraction}` : ''}`
  // A spreadsheet's formula can leave 19.99 as 19.990000000000002.
  return fraction && fraction.length > 9 ? Number(plain).toFixed(9) : plain
}

/** `3.450E+01` or `3,450E+01`. Its mark is never a thousands separator, so both readings are the same. */
function parseScientific(text: string): WrittenNumber | undefined {
  const [, sign, whole, fraction = '', exponent] = SCIENTIFIC.exec(text) ?? []
  if (!whole) return undefined
  const point = whole.length + Number(exponent)
  const digits = '0'.repeat(Math.max(0, -point)) + (whole + fraction).padEnd(point, '0')
  const at = Math.max(0, point)
  const size = readWith('.', `${digits.slice(0, at)}.${digits.slice(at)}`)
  return { negative: Boolean(sign), unit: undefined, readings: { '.': size, ',': size } }
}

export function parseNumber(text: string): WrittenNumber | undefined {
  if (text.length > LONGEST_NUMBER) return undefined
  const tidy = text.normalize('NFKC').replace(/^'/, '').replace(/[\s'’]+/g, ' ').replace('−', '-')
    .replace(ARABIC_DIGITS, fold)
  const [, outerSign, before, innerSign, digits, after] = AMOUNT.exec(tidy) ?? []
  if (!digits) return parseScientific(tidy)
  const readings = { '.': readWith('.', digits), ',': readWith(',', digits) }
  if (!readings['.'] && !readings[',']) return undefined
  return { negative: Boolean(outerSign || innerSign), unit: before ?? after, readings }
}

/** The decimal mark of these numbers. Undefined unless some can be read in only one way, and those all agree. */
export function detectDecimalMark(texts: Iterable<string>): DecimalMark | undefined {
  const marks = new Set<DecimalMark>()
  for (const text of new Set(texts)) {
    const readings = parseNumber(text)?.readings
    if (readings && !(readings['.'] && readings[','])) marks.add(readings['.'] ? '.' : ',')
  }
  return marks.size === 1 ? [...marks][0] : undefined
}

/** Rounds half up. `toFixed` removes the error of the float, which could put 1.005 just below the half. */
export function roundToMinorUnits(amount: number, currency: string): number {
  return Math.round(Number((amount * 10 ** decimalsOf(currency)).toFixed(4)))
}
