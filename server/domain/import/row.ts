import { MAX_PRICE } from '#shared/limits'
import { decimalsOf, fromDecimal, toDecimal } from '#shared/money'
import type { Flag } from '../../db/tables'
import { unguard } from './cells'
import type { Columns } from './columns'
import { type DecimalMark, parseNumber, unitIn } from './numbers'
import { TOO_MANY_VARIANTS } from './product-limits'
import { BadRow, type Findings, quote } from './report'
import type { TableRow } from './table'

/** What reading a file needs to know of the shop. */
export interface ShopFacts {
  currency: string
  /** The limit for one product, or more where the shop already has a larger one. */
  mostVariants: number
}

export interface Reading extends ShopFacts {
  /** What the merchant says. */
  decimal: DecimalMark | undefined
  /** What the file's clear numbers show. */
  detected: Record<'amounts' | 'weights', DecimalMark | undefined>
  findings: Findings
}

/** What is known of a number before it is read. */
interface Known {
  /** The currency's, where it is an amount. */
  decimals?: number
  mark?: DecimalMark
}

const MAX_COUNT = 1_000_000_000
// A spreadsheet rewrites TRUE and FALSE in its own language.
const YES = 'true yes y 1 wahr vrai verdadero verdadeiro vero waar sant sand prawda'.split(' ')
const NO = 'false no n 0 falsch faux falso onwaar falskt falsk fałsz'.split(' ')
const FLAGS = new Map<string, Flag>([...YES.map(word => [word, 1] as const), ...NO.map(word => [word, 0] as const)])

const signs = new Map<string, string>()

function isSignOf(unit: string, currency: string): boolean {
  if (!signs.has(currency)) {
    signs.set(currency, (0).toLocaleString('en', { style: 'currency', currency, currencyDisplay: 'narrowSymbol' }))
  }
  if (currency === 'VND' && /đ$/iu.test(unit)) return true
  return unit.toUpperCase() === currency || Boolean(signs.get(currency)?.includes(unit))
}

/** For a number such as 1,800. `decimals` are the currency's, where it is an amount. */
function likelyMark(text: string, decimals: number | undefined, { amounts, weights }: Reading['detected']): DecimalMark | undefined {
  if (decimals === undefined) return weights ?? amounts
  if (decimals !== 0) return amounts ?? (decimals === 3 && text.includes('.') ? '.' : weights)
  // Without decimals, 350.000 is thousands. If the other prices deny that, neither is safe.
  const mark = text.includes('.') ? ',' : '.'
  return (amounts ?? mark) === mark ? mark : undefined
}

/** A row's cells by meaning. Every reader gives undefined for an absent column, and throws BadRow for a bad value. */
export class Row<Field extends string> {
  constructor(
    private readonly source: TableRow,
    private readonly columns: Columns<Field>,
    private readonly reading: Reading,
  ) {}

  get number(): number {
    return this.source.number
  }

  /** Those that the file has columns for. */
  get fields(): Field[] {
    return [...this.columns.keys()]
  }

  header(field: Field): string | undefined {
    return this.columns.get(field)?.header
  }

  /** What the merchant says that the column means, if they do. */
  meaning(field: Field): string | undefined {
    return this.columns.get(field)?.meaning
  }

  warn(message: string): void {
    this.reading.findings.warn(message, this.number)
  }

  bad(field: Field, message: string): BadRow {
    return new BadRow(message, this.number, this.header(field))
  }

  /** Throws if the cells may have slipped from their columns, or one is too long. */
  check(): this {
    if (this.source.fault) throw new BadRow(this.source.fault, this.number, this.source.faultyColumn)
    return this
  }

  /** Saves reading the rows of a product that is far too large. Some may be repeats, so the exact check comes later. */
  checkVariantRows(count: number): void {
    if (count > 2 * this.reading.mostVariants) throw new BadRow(TOO_MANY_VARIANTS, this.number)
  }

  text(field: Field): string | undefined {
    const cell = this.#cell(field)
    return cell && unguard(cell)
  }

  #cell(field: Field): string | undefined {
    const column = this.columns.get(field)
    return column && (this.source.cells[column.index] ?? '')
  }

  /** A name, in which a line break or a no-break space is only a space. */
  line(field: Field): string | undefined {
    return this.text(field)?.replace(/[ \t\r\n\xa0]+/g, ' ')
  }

  /** A SKU or a barcode, without what was put around it to keep a spreadsheet from reading it as a number. */
  code(field: Field): string | undefined {
    const code = this.#cell(field)?.replace(/^'|^="(.*)"$/, '$1')
    if (code && /^\d(?:[.,]\d+)?E\+\d+$/i.test(code)) {
      this.warn('A spreadsheet has shortened a SKU or barcode to a form such as 4.01E+12. Format its column as text.')
    }
    return code
  }

  flag(field: Field, blank: Flag): Flag | undefined {
    const text = this.text(field)
    if (!text) return text === undefined ? undefined : blank
    // Data tools write a column of 1 and 0 that has gaps as 1.0 and 0.0.
    const flag = FLAGS.get(text.toLowerCase().replace(/^(\d)\.0$/, '$1'))
    if (flag === undefined) throw this.bad(field, `${quote(text)} is neither TRUE nor FALSE.`)
    return flag
  }

  /** In minor units. Null where blank. */
  money(field: Field): number | null | undefined {
    const { currency } = this.reading
    const text = this.text(field)
    if (!text) return text === undefined ? undefined : null
    const { negative, size, unit = unitIn(this.header(field) ?? '') } = this.#number(field, text, { decimals: decimalsOf(currency) })
    const amount = fromDecimal(size, currency)
    if (negative && amount !== 0) throw this.bad(field, `${quote(text)} is below zero.`)
    if (Number(size) > Number(toDecimal(MAX_PRICE, currency))) {
      throw this.bad(field, `${quote(text)} is above the highest price, ${toDecimal(MAX_PRICE, currency)} ${currency}.`)
    }
    if (amount === null) throw this.bad(field, `${quote(text)} has more decimals than ${currency} has. Round it.`)
    if (unit && !isSignOf(unit, currency)) {
      this.warn(`An amount marked ${quote(unit)} was taken as ${currency}, the shop's currency, without conversion.`)
    }
    return amount
  }

  /** A whole number, which may be negative. Null where blank. */
  count(field: Field): number | null | undefined {
    const text = this.text(field)
    if (!text) return text === undefined ? undefined : null
    const count = this.measure(field, text)
    if (!Number.isInteger(count)) throw this.bad(field, `${quote(text)} is not a whole number.`)
    return count
  }

  /** A number from the field's cell. `mark` is its decimal mark, where that is known. */
  measure(field: Field, text: string, mark?: DecimalMark): number {
    const { negative, size } = this.#number(field, text, { mark })
    if (Number(size) > MAX_COUNT) throw this.bad(field, `${quote(text)} is too large.`)
    return negative ? 0 - Number(size) : Number(size)
  }

  #number(field: Field, text: string, known: Known): { negative: boolean, unit: string | undefined, size: string } {
    const written = parseNumber(text)
    if (!written) throw this.bad(field, `${quote(text)} is not a number.`)
    const { readings } = written
    const [size, other] = new Set(Object.values(readings).filter(reading => reading !== undefined))
    if (size && !other) return { ...written, size }

    const mark = known.mark ?? this.reading.decimal ?? likelyMark(text, known.decimals, this.reading.detected)
    const settled = mark && readings[mark]
    if (settled) return { ...written, size: settled }
    throw this.bad(field, `${quote(text)} could be ${Number(size)} or ${Number(other)}. `
      + `Add --decimal point for ${Number(size)}, or --decimal comma for ${Number(other)}.`)
  }
}
