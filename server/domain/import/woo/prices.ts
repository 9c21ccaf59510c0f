import { DAY_MS, instantOf } from '#shared/days'
import { t } from '../../../language'
import type { VariantFields } from '../drafts'
import { readExactTime } from '../exact-time'
import { NO_DATED_SALE, pricesOf } from '../fields'
import { quoted } from '../report'
import type { WooRow } from './columns'

const DATE = /^(\d{1,4})[-/.](\d\d?)[-/.](\d{1,4})(?:[ T](\d\d?):([0-5]\d)(?::([0-5]\d)(?:\.\d+)?)?(?: ?([ap])m)?)?$/i

/** The days that a date can mean. A spreadsheet may rewrite 2030-01-02 with day and month in either order. */
function daysOf([a = 0, b = 0, c = 0]: number[]): number[] {
  const year = c < 100 ? c + 2000 : c
  const readings: [number, number, number][] = a > 31 ? [[a, b, c]] : [[year, a, b], [year, b, a]]
  return readings.flatMap(([year, month, day]) => {
    const date = new Date(Date.UTC(year, month - 1, day))
    return year >= 1970 && date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? date.getTime() : []
  })
}

/** The instants that a cell can mean, in the shop's time zone. A sale lasts to the end of its last day. */
function instantsIn(row: WooRow, field: 'saleStarts' | 'saleEnds', text: string): number[] {
  const exact = readExactTime(text)
  if (exact !== undefined) return [exact]
  const [, a, b, c, hour = '0', minute = '0', second = '0', half] = DATE.exec(text.normalize('NFKC')) ?? []
  const hours = half ? Number(hour) % 12 + (/p/i.test(half) ? 12 : 0) : Number(hour)
  if (hours > 23) return []
  const time = ((hours * 60 + Number(minute)) * 60 + Number(second)) * 1000
  // WooCommerce writes an end as 23:59:59, and a spreadsheet may drop the seconds or the whole time.
  const isWholeDay = field === 'saleEnds' && (time === 0 || time >= DAY_MS - 60_000)
  return daysOf([a, b, c].map(Number)).map(day => instantOf(day + (isWholeDay ? DAY_MS : time), row.timeZone))
}

function readDate(row: WooRow, field: 'saleStarts' | 'saleEnds'): number | null {
  const text = row.text(field)
  if (!text) return null
  const [instant, other = instant] = instantsIn(row, field, text).sort((a, b) => a - b)
  // If both readings are in the past, it does not matter which was meant.
  if (instant !== undefined && (instant === other || Number(other) <= Date.now())) return instant
  const value = quoted(text)
  throw row.bad(field, t('{value} is not a clear date. Write it as year-month-day, such as 2030-01-31.', { value }))
}

export function readPrices(row: WooRow): Partial<VariantFields> {
  const [regular, sale] = [row.money('price'), row.money('salePrice')]
  if (sale === undefined) return pricesOf(regular, sale)
  const [startsAt, endsAt] = sale === null ? [null, null] : [readDate(row, 'saleStarts'), readDate(row, 'saleEnds')]
  if (startsAt === null && endsAt === null) return { ...pricesOf(regular, sale), ...NO_DATED_SALE }

  if (endsAt !== null && endsAt <= Math.max(Date.now(), startsAt ?? 0)) {
    row.warn(t('The sale is over, or ends before it begins, so the regular price was taken.'))
    return { ...pricesOf(regular, null), ...NO_DATED_SALE }
  }
  return { ...pricesOf(regular, null), sale_price: sale, sale_starts_at: startsAt, sale_ends_at: endsAt }
}
