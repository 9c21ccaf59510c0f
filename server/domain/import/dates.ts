import { DAY_MS, instantOf } from '#shared/days'
import { fold } from '#shared/text'
import { t } from '../../language'
import { dateWords, wordsIn } from './date-words'
import { readExactTime } from './exact-time'
import { quoted } from './report'
import type { Row } from './row'

type SaleField = 'saleStarts' | 'saleEnds'
type Reading = [year: number, month: number, day: number]

const LONGEST_DATE = 80
const CLOCK = /(?:[ t]|(?<=日))(\d\d?):([0-5]\d)(?::([0-5]\d)(?:\.\d+)?)?(?: ?([ap])\.? ?m\.?| uhr)?$/

/** A spreadsheet may rewrite 2030-01-02 with day and month in either order, so a date can have two readings. */
function readingsOf(date: string): Reading[] {
  const numbers = date.match(/\d+/g)?.map(Number) ?? []
  const [a = 0, b = 0, c = 0] = numbers
  const words = wordsIn(date)
  // The last, since "mar." is also Tuesday in French and Spanish.
  const monthName = words.findLast(word => dateWords().months.has(word))
  if (words.some(word => word !== monthName && !dateWords().ignored.has(word))) return []
  const month = monthName && dateWords().months.get(monthName)
  if (numbers.length !== (month ? 2 : 3)) return []

  const fullYear = (year: number): number => year < 100 ? year + 2000 : year
  if (month) return [a > 31 ? [a, month, b] : [fullYear(b), month, a]]
  if (date.includes('年')) return [[fullYear(a), b, c]]
  return a > 31 ? [[a, b, c]] : [[fullYear(c), a, b], [fullYear(c), b, a]]
}

function daysOf(date: string): number[] {
  return readingsOf(date).flatMap(([year, month, day]) => {
    const found = new Date(Date.UTC(year, month - 1, day))
    const exists = found.getUTCMonth() === month - 1 && found.getUTCDate() === day
    return exists && year >= 1970 && year <= 9999 ? found.getTime() : []
  })
}

/** The instants that a cell can mean. A sale lasts to the end of its last day. */
function instantsIn(text: string, field: SaleField, timeZone: string): number[] {
  if (text.length > LONGEST_DATE) return []
  const exact = readExactTime(text)
  if (exact !== undefined) return [exact]
  const plain = fold(text)
  const clock = CLOCK.exec(plain)
  const [, hour = '0', minute = '0', second = '0', half] = clock ?? []
  const hours = half ? Number(hour) % 12 + (half === 'p' ? 12 : 0) : Number(hour)
  if (hours > 23) return []
  const time = ((hours * 60 + Number(minute)) * 60 + Number(second)) * 1000
  // WooCommerce writes an end as 23:59:59, and a spreadsheet may drop the seconds or the whole time.
  const isWholeDay = field === 'saleEnds' && (time === 0 || time >= DAY_MS - 60_000)
  return daysOf(plain.slice(0, clock?.index)).map(day => instantOf(day + (isWholeDay ? DAY_MS : time), timeZone))
}

/** When a sale starts or ends: in the shop's time zone, unless the cell names another. Null where blank. */
export function readSaleTime<Field extends string>(
  row: Row<Field>,
  field: Field & SaleField,
): number | null | undefined {
  const text = row.text(field)
  if (!text) return text === undefined ? undefined : null
  const [instant, other = instant] = instantsIn(text, field, row.timeZone).sort((a, b) => a - b)
  // If both readings are in the past, it does not matter which was meant.
  if (instant !== undefined && (instant === other || Number(other) <= Date.now())) return instant
  const value = quoted(text)
  throw row.bad(field, t('{value} is not a clear date. Write it as year-month-day, such as 2030-01-31.', { value }))
}
