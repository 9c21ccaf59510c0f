import { MAX_PRICE } from '#shared/limits'
import { decimalsOf, fromDecimal, toDecimal } from '#shared/money'
import type { Flag } from '../../db/tables'
import { t } from '../../language'
import { unescapeCell } from './cells'
import type { Columns } from './columns'
import { type DecimalMark, parseNumber, roundToMinorUnits, unitIn } from './numbers'
import { tooManyVariants } from './product-limits'
import { BadRow, type Findings, quoted } from './report'
import { isSpreadsheetError, restoreCode } from './spreadsheet-damage'
import type { TableRow } from './table'

/** What reading a file needs to know of the shop. */
export interface ShopFacts {
  currency: string
  /** For dates that name no zone. UTC if left out. */
  timeZone?: string
  /** The limit for one product, or more where the shop already has a larger one. */
  mostVariants: number
}

export interface ReadContext extends ShopFacts {
  /** The decimal mark that the merchant chose, if any. */
  decimal: DecimalMark | undefined
  /** The decimal marks that the file's unambiguous numbers use. */
  detected: Record<'amounts' | 'weights', DecimalMark | undefined>
  findings: Findings
}

/** What is known about a number before it is parsed. */
interface NumberHints {
  /** The currency's decimals, if the number is an amount of money. */
  decimals?: number
  mark?: DecimalMark
}

const MAX_COUNT = 1_000_000_000
// A spreadsheet rewrites TRUE and FALSE in its own language.
const YES = ('true yes y 1 wahr vrai verdadero verdadeiro vero waar sant sann sand prawda pravda tosi igaz doğru '
  + 'истина').split(' ')
const NO = ('false no n 0 falsch faux falso onwaar falskt usann falsk fałsz nepravda epätosi hamis yanlış yanliş '
  + 'ложь').split(' ')
const FLAGS = new Map<string, Flag>([...YES.map(word => [word, 1] as const), ...NO.map(word => [word, 0] as const)])

/** A product is still right without these, so a spreadsheet's error in one of them does not make a bad row. */
const DISPENSABLE = /^(?:sku|barcode|(?:shortD|d)escription|vendor|tags|categor(?:y|ies)|seo\w+|image(?:\d*|Alt))$/

const signs = new Map<string, string>()

function isSignOf(unit: string, currency: string): boolean {
  if (!signs.has(currency)) {
    signs.set(currency, (0).toLocaleString('en', { style: 'currency', currency, currencyDisplay: 'narrowSymbol' }))
  }
  if (currency === 'VND' && /đ$/iu.test(unit)) return true
  return unit.toUpperCase() === currency || Boolean(signs.get(currency)?.includes(unit))
}

/** Guesses the decimal mark of an ambiguous number such as 1,800. `decimals` is set if it is an amount of money. */
function likelyMark(
  text: string,
  decimals: number | undefined,
  { amounts, weights }: ReadContext['detected'],
): DecimalMark | undefined {
  if (decimals === undefined) return weights ?? amounts
  if (decimals !== 0) return amounts ?? (decimals === 3 && text.includes('.') ? '.' : weights)
  // In a currency without decimals, 350.000 means thousands. If the other prices disagree, do not guess.
  const mark = text.includes('.') ? ',' : '.'
  return (amounts ?? mark) === mark ? mark : undefined
}

/**
 * Reads a row's cells by field. Each method returns undefined for a missing column, and throws BadRow for a bad value.
 */
export class Row<Field extends string> {
  constructor(
    private readonly source: TableRow,
    private readonly columns: Columns<Field>,
    private readonly reading: ReadContext,
  ) {}

  get number(): number {
    return this.source.number
  }

  /** The fields that the file has columns for. */
  get fields(): Field[] {
    return [...this.columns.keys()]
  }

  /** The shop's. */
  get currency(): string {
    return this.reading.currency
  }

  get timeZone(): string {
    return this.reading.timeZone ?? 'UTC'
  }

  header(field: Field): string | undefined {
    return this.columns.get(field)?.header
  }

  /** The meaning that the merchant gave the column with `--map`, if any. */
  meaning(field: Field): string | undefined {
    return this.columns.get(field)?.meaning
  }

  warn(message: string): void {
    this.reading.findings.warn(message, this.number)
  }

  bad(field: Field, message: string): BadRow {
    return new BadRow(message, this.number, this.header(field))
  }

  /** Throws if the cells may be in the wrong columns, or if one is too long or holds a spreadsheet's error. */
  check(): this {
    if (this.source.fault) throw new BadRow(this.source.fault, this.number, this.source.faultyColumn)
    if (!this.source.cells.some(isSpreadsheetError)) return this
    for (const field of this.fields) if (!DISPENSABLE.test(field)) this.#refuseError(field)
    return this
  }

  #refuseError(field: Field): void {
    const cell = this.#cell(field) ?? ''
    if (!isSpreadsheetError(cell)) return
    throw this.bad(field, t('{value} is a formula\'s error. '
      + 'Correct the cell in a spreadsheet, and save the file again.', { value: quoted(cell) }))
  }

  /** Refuses a far too large product before its rows are read. Some may be repeats, so the exact check comes later. */
  checkVariantRows(count: number): void {
    if (count > 2 * this.reading.mostVariants) throw new BadRow(tooManyVariants(), this.number)
  }

  text(field: Field): string | undefined {
    const cell = this.#cell(field)
    return cell && unescapeCell(cell)
  }

  #cell(field: Field): string | undefined {
    const column = this.columns.get(field)
    const cell = column && (this.source.cells[column.index] ?? '')
    if (!cell || !isSpreadsheetError(cell) || !DISPENSABLE.test(field)) return cell
    this.warn(t('A formula\'s error, such as #N/A, was left out of the column {column}.',
      { column: quoted(column.header) }))
    return undefined
  }

  /** One line of text: line breaks and no-break spaces become plain spaces. */
  line(field: Field): string | undefined {
    return this.text(field)?.replace(/[ \t\r\n\xa0]+/g, ' ')
  }

  /**
   * A SKU or a barcode, without what was put around it to keep a spreadsheet from reading it as a number. One that a
   * spreadsheet has rounded is undefined, so that it neither replaces a stored code nor matches another product's.
   */
  code(field: Field): string | undefined {
    const written = this.#cell(field)?.replace(/^'|^="(.*)"$/, '$1')
    const code = written && restoreCode(written)
    if (code !== null) return code
    // Other codes only link the file's own rows.
    if (!/(?:sku|barcode)$/i.test(field)) return written
    this.warn(t('A spreadsheet has rounded a code in the column {column} to a form such as 4.01E+12, so it was left '
      + 'out. Export the file again, and open that column as text.', { column: quoted(this.header(field) ?? '') }))
    return undefined
  }

  flag(field: Field, blank: Flag): Flag | undefined {
    const text = this.text(field)
    if (!text) return text === undefined ? undefined : blank
    // Data tools write a column of 1 and 0 that has gaps as 1.0 and 0.0.
    const flag = FLAGS.get(text.toLowerCase().replace(/^(\d)\.0$/, '$1'))
    if (flag !== undefined) return flag
    this.#refuseError(field)
    throw this.bad(field, t('{value} is neither TRUE nor FALSE.', { value: quoted(text) }))
  }

  /** In minor units. Null where blank. */
  money(field: Field): number | null | undefined {
    // A formula may give 23.988 where the merchant sees 23.99.
    return this.#amount(field, this.#isNumeric(field))
  }

  /** As `money`, for a platform that keeps more decimals than it shows. */
  roundedMoney(field: Field): number | null | undefined {
    // Only other amounts can show that 1.299 is no 1,299. The file's weights are too weak a sign to round by.
    const { decimal, detected } = this.reading
    const isClear = Boolean(decimal ?? detected.amounts) || !/^[1-9]\d{0,2}[.,]\d{3}$/.test(this.text(field) ?? '')
    return this.#amount(field, isClear || this.#isNumeric(field))
  }

  #amount(field: Field, mayRound: boolean): number | null | undefined {
    const { currency } = this.reading
    const text = this.text(field)
    if (!text) return text === undefined ? undefined : null
    const { negative, size, unit = unitIn(this.header(field) ?? '') }
      = this.#number(field, text, { decimals: decimalsOf(currency) })
    const amount = fromDecimal(size, currency) ?? (mayRound ? this.#roundedAmount(field, size) : null)
    if (negative && amount !== 0) throw this.bad(field, t('{value} is below zero.', { value: quoted(text) }))
    if (Number(size) > Number(toDecimal(MAX_PRICE, currency))) {
      const highest = toDecimal(MAX_PRICE, currency)
      const values = { value: quoted(text), highest, currency }
      throw this.bad(field, t('{value} is above the highest price, {highest} {currency}.', values))
    }
    if (amount === null) {
      const values = { value: quoted(text), currency }
      throw this.bad(field, t('{value} has more decimals than {currency} has. Round it.', values))
    }
    if (unit && !isSignOf(unit, currency)) {
      this.warn(t('An amount marked {unit} was taken as {currency}, the shop\'s currency, without conversion.',
        { unit: quoted(unit), currency }))
    }
    return amount
  }

  /** A price of 19.99 in a shop that sells in yen is another currency's, so that stays an error. */
  #roundedAmount(field: Field, size: string): number | null {
    const { currency } = this
    if (!decimalsOf(currency) && field !== 'cost' && !/\.\d{4}/.test(size)) return null
    this.warn(t('An amount with more decimals than {currency} has was rounded.', { currency }))
    return roundToMinorUnits(Number(size), currency)
  }

  #isNumeric(field: Field): boolean {
    return Boolean(this.source.numeric?.includes(this.columns.get(field)?.index ?? -1))
  }

  /** A whole number, which may be negative. Null where blank. */
  count(field: Field): number | null | undefined {
    const text = this.text(field)
    if (!text) return text === undefined ? undefined : null
    const count = this.measure(field, text)
    if (!Number.isInteger(count)) throw this.bad(field, t('{value} is not a whole number.', { value: quoted(text) }))
    return count
  }

  /** A number from the field's cell. `mark` is its decimal mark, where that is known. */
  measure(field: Field, text: string, mark?: DecimalMark): number {
    const { negative, size } = this.#number(field, text, { mark })
    if (Number(size) > MAX_COUNT) throw this.bad(field, t('{value} is too large.', { value: quoted(text) }))
    return negative ? 0 - Number(size) : Number(size)
  }

  #number(
    field: Field,
    text: string,
    known: NumberHints,
  ): { negative: boolean, unit: string | undefined, size: string } {
    const written = parseNumber(text)
    if (!written) {
      this.#refuseError(field)
      throw this.bad(field, t('{value} is not a number.', { value: quoted(text) }))
    }
    const { readings } = written
    const [size, other] = new Set(Object.values(readings).filter(reading => reading !== undefined))
    if (size && !other) return { ...written, size }

    const mark = this.#isNumeric(field)
      ? '.'
      : known.mark ?? this.reading.decimal ?? likelyMark(text, known.decimals, this.reading.detected)
    const settled = mark && readings[mark]
    if (settled) return { ...written, size: settled }
    throw this.bad(field, t('{value} could be {withPoint} or {withComma}. '
      + 'Add --decimal point for {withPoint}, or --decimal comma for {withComma}.',
    { value: quoted(text), withPoint: Number(size), withComma: Number(other) }))
  }
}
