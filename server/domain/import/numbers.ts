export type DecimalMark = '.' | ','

const LONGEST_NUMBER = 64
const CODES = Intl.supportedValuesOf('currency').join('|')
const UNIT = String.raw`[A-Z]{0,2}\p{Sc}|${CODES}|kr\.?|zł|Kč|Ft|lei|Fr\.|Rs\.?|Rp|RM|VNĐ|đ|円|元|원`
const AMOUNT = new RegExp(String.raw`^(-?)(?:(${UNIT}) ?)?(-?)([\d.,][\d., ]*?)(?:[.,]-)?(?: ?(${UNIT}))?$`, 'iu')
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

export function parseNumber(text: string): WrittenNumber | undefined {
  if (text.length > LONGEST_NUMBER) return undefined
  const tidy = text.normalize('NFKC').replace(/^'/, '').replace(/[\s'’]+/g, ' ').replace('−', '-')
  const [, outerSign, before, innerSign, digits, after] = AMOUNT.exec(tidy) ?? []
  if (!digits) return undefined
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
