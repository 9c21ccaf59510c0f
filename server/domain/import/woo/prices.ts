import type { VariantFields } from '../drafts'
import { pricesOf } from '../fields'
import { quoted } from '../report'
import type { WooRow } from './columns'

/** The days that a date can mean. A spreadsheet may rewrite 2030-01-02 with day and month in either order. */
function daysIn(text: string): number[] {
  const [, a = 0, b = 0, c = 0] = /^(\d{1,4})[-/.](\d\d?)[-/.](\d{1,4})(?:[ T]|$)/.exec(text)?.map(Number) ?? []
  const year = c < 100 ? c + 2000 : c
  const readings: [number, number, number][] = a > 31 ? [[a, b, c]] : [[year, a, b], [year, b, a]]
  return readings.filter(([, month, day]) => month >= 1 && month <= 12 && day >= 1 && day <= 31)
    .map(([year, month, day]) => Date.UTC(year, month - 1, day))
}

/** Undefined where there is no date. A sale runs from the start of its first day to the end of its last. */
function hasPassed(row: WooRow, field: 'saleStarts' | 'saleEnds'): boolean | undefined {
  const text = row.text(field)
  if (!text) return undefined
  const length = field === 'saleEnds' ? 24 * 60 * 60 * 1000 : 0
  const [passed, other] = new Set(daysIn(text).map(day => day + length <= Date.now()))
  if (passed === undefined || other !== undefined) {
    throw row.bad(field, `${quoted(text)} is not a clear date. Write it as year-month-day, such as 2030-01-31.`)
  }
  return passed
}

function readSalePrice(row: WooRow): number | null | undefined {
  const sale = row.money('salePrice')
  if (typeof sale !== 'number') return sale
  const ended = hasPassed(row, 'saleEnds')
  if (ended || hasPassed(row, 'saleStarts') === false) {
    row.warn('The sale is over or has not begun, so the regular price was taken.')
    return null
  }
  if (ended === false) row.warn('The sale price was taken, but will not end by itself. Change the price on the day.')
  return sale
}

export function readPrices(row: WooRow): Partial<VariantFields> {
  return pricesOf(row.money('price'), readSalePrice(row))
}
