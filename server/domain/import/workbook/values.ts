import { DAY_MS } from '#shared/days'
import { tidy } from '../decode'
import { EXACT_DIGITS } from '../spreadsheet-damage'

export type CellValue = string | number | boolean | Date | null

/** A number that is shown as a time alone is on this day. */
const DAY_ZERO = Date.UTC(1899, 11, 30)

function numberText(number: number): string {
  // Its last digits are lost. In this form, it is known for a rounded code.
  if (Math.abs(number) >= 10 ** EXACT_DIGITS) return number.toExponential().toUpperCase()
  // Binary fractions leave 19.99 as 19.989999999999998.
  return String(Number.isInteger(number) ? number : Number(number.toPrecision(EXACT_DIGITS)))
}

function dateText(date: Date): string {
  const time = Math.round(date.getTime() / 1000) * 1000
  if (Number.isNaN(time)) return '#NUM!'
  const [day = '', clock = ''] = new Date(time).toISOString().split(/[T.]/)
  // As `1:12`, which may well be a model's scale that the spreadsheet took for a time.
  if (time >= DAY_ZERO && time < DAY_ZERO + DAY_MS) return clock.replace(/^0|:00$/g, '')
  return clock === '00:00:00' ? day : `${day} ${clock}`
}

/** A cell as a CSV file would have it. */
export function textOf(value: CellValue): string {
  if (value === null) return ''
  // PostgreSQL refuses half of a surrogate pair in JSON.
  if (typeof value === 'string') return tidy(value.replaceAll('\r\n', '\n').replace(/\p{Cs}/gu, '\ufffd')).trim()
  if (typeof value === 'boolean') return value ? 'TRUE' : 'FALSE'
  return typeof value === 'number' ? numberText(value) : dateText(value)
}
