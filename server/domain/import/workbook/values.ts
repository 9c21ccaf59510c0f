import { DAY_MS } from '#shared/days'
import { EXACT_DIGITS } from '../spreadsheet-damage'
import { type NumberFormat, PLAIN } from './number-formats'
import { damagedWorkbook } from './refusals'
import { plainText } from './strings'

/** What the cells of every sheet refer to. */
export interface Lookups {
  strings: string[]
  formats: NumberFormat[]
  countsFrom1904: boolean
}

export interface StoredCell {
  type: string | undefined
  style: number
  hasFormula: boolean
  content: string
}

/** A cell as text, as a CSV file would have it. */
export interface CellValue {
  text: string
  /** It is a number with decimals. */
  numeric?: boolean
  /** What the spreadsheet shows, if that has fewer decimals. */
  shown?: string
}

/** The last day that a spreadsheet knows, 31 December 9999. */
const LAST_DAY = 2_958_465

/** Without the noise of binary fractions: 19.989999999999998 is 19.99. */
function withoutNoise(number: number): number {
  return Number.isInteger(number) ? number : Number(number.toPrecision(EXACT_DIGITS))
}

function dateText(days: number, countsFrom1904: boolean): string {
  const start = countsFrom1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30)
  const time = start + Math.round(days * DAY_MS / 1000) * 1000
  return new Date(time).toISOString().slice(0, 19).replace('T', ' ').replace(' 00:00:00', '')
}

/** As `1:12`, which may well be a model's scale that the spreadsheet took for a time. */
function timeText(days: number): string {
  const seconds = Math.round(days * DAY_MS / 1000)
  const rest = new Date(seconds * 1000).toISOString().slice(13, seconds % 60 ? 19 : 16)
  return `${Math.floor(seconds / 3600)}${rest}`
}

function fillPattern(pattern: string, number: number): string {
  const digits = [...String(number)]
  const filled = [...pattern].reverse().map(sign => sign === '0' ? digits.pop() ?? '0' : sign)
  return digits.join('') + filled.reverse().join('')
}

function numberValue(stored: number, format: NumberFormat, countsFrom1904: boolean): CellValue {
  // Its last digits are lost. In this form, it is known for a rounded code.
  if (Math.abs(stored) >= 10 ** EXACT_DIGITS) return { text: stored.toExponential().toUpperCase() }
  const number = withoutNoise(stored)
  const numeric = !Number.isInteger(number)
  const isDay = number >= 0 && number <= LAST_DAY
  if (format.kind === 'date' && isDay) return { text: dateText(number, countsFrom1904) }
  if (format.kind === 'time' && isDay) return { text: timeText(number) }
  if (format.kind === 'percent') return { text: `${withoutNoise(number * 100)}%`, numeric: true }
  if (format.kind === 'weight') return { text: `${number} ${format.unit}`, numeric }
  if (format.kind === 'digits' && !numeric && number >= 0) return { text: fillPattern(format.pattern, number) }
  if (format.kind !== 'rounded' || !numeric) return { text: String(number), numeric }
  const scale = 10 ** format.decimals
  const shown = Math.round(withoutNoise(number * scale)) / scale
  return { text: String(number), numeric, shown: shown === number ? undefined : String(shown) }
}

export function valueOf({ type = 'n', style, hasFormula, content }: StoredCell, lookups: Lookups): CellValue {
  // A script writes a formula without its result. Read as blank, that would take a product off sale.
  if (!content) return { text: hasFormula && type === 'n' ? '#N/A' : '' }
  if (type === 's') {
    const text = lookups.strings[Number(content)]
    if (text === undefined) throw damagedWorkbook()
    return { text }
  }
  if (type === 'b') return { text: /1|true/i.test(content) ? 'TRUE' : 'FALSE' }
  // A date cell has no zone, although some programs write it with a Z.
  if (type === 'd') return { text: plainText(content).replace(/Z$/, '') }
  const number = type === 'n' && content.trim() ? Number(content) : NaN
  if (!Number.isFinite(number)) return { text: plainText(content) }
  return numberValue(number, lookups.formats[style] ?? PLAIN, lookups.countsFrom1904)
}
