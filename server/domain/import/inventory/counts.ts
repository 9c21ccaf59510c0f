import { t } from '../../../language'
import { parseNumber } from '../numbers'
import { BadRow, type Findings, UnreadableFile } from '../report'
import { listOf } from '../unread-columns'
import { type InventoryField, type InventoryRow, STATE_FIELDS } from './columns'

/** The units that can be sold at a location. Null where it does not stock the variant, undefined where blank. */
type Count = number | null | undefined

/** Gives a row's counts: one in the long form, and one for each location in the wide form. */
export type CountReader = (row: InventoryRow) => Count[]

const NOT_STOCKED = /^not[ _-]?stocked$/i

function readCount(row: InventoryRow, field: InventoryField): Count {
  return NOT_STOCKED.test(row.text(field) ?? '') ? null : row.count(field) ?? undefined
}

/** The units on hand that cannot be sold: those of open orders, and those set aside. */
function readReserved(row: InventoryRow, onHand: Count, available: Count): number {
  const [committed, unavailable] = [readCount(row, 'committed'), readCount(row, 'unavailable')]
  const isComplete = committed !== undefined && unavailable !== undefined
  if (!isComplete && typeof onHand === 'number' && typeof available === 'number') return onHand - available
  return (committed ?? 0) + (unavailable ?? 0)
}

/** As in Shopify, the editable "On hand" decides, and what is reserved is taken from it. */
function readAvailable(row: InventoryRow): Count {
  if (readCount(row, 'incoming')) row.warn(t('Incoming units are not stock yet, so they were left out.'))
  const [available, onHand] = [readCount(row, 'available'), readCount(row, 'onHand')]
  const [current = onHand, edited = onHand] = [readCount(row, 'onHandCurrent'), readCount(row, 'onHandNew')]
  if (edited === undefined && available !== undefined) return available
  const units = edited === undefined ? current : edited
  if (typeof units !== 'number') return units
  const count = units - readReserved(row, current, available)
  if (onHand !== undefined && typeof available === 'number' && available !== count) {
    row.warn(t('"Available" does not agree with "On hand". The stock is what is on hand, less the reserved units.'))
  }
  return count
}

/** Works out from the columns whether the file is long or wide. */
export function countReader(rows: InventoryRow[], first: InventoryRow, findings: Findings): CountReader {
  const isLong = STATE_FIELDS.some(field => first.header(field) !== undefined)
  const isCount = (text = ''): boolean => NOT_STOCKED.test(text) || parseNumber(text) !== undefined
  const others = first.fields.filter(field => field.startsWith('location') && !(isLong && field === 'location'))
  const locations = new Set(isLong ? [] : others.filter(field => rows.some(row => isCount(row.text(field)))))
  const unknown = others.filter(field => !locations.has(field) && rows.some(row => row.text(field)))
  if (unknown.length) {
    const columns = listOf(unknown.map(field => first.header(field) ?? ''))
    findings.warn(t('These columns are unknown, and were left out: {columns}.', { columns }))
  }
  if (isLong) return row => [readAvailable(row)]
  if (!locations.size) {
    throw new UnreadableFile(t('This inventory file has no counts. Export it again, with at least one location.'))
  }
  return row => [...locations].map(field => readCount(row, field))
}

/** The stock of one variant, from all its rows. Undefined if they are blank. */
export function readStock(rows: InventoryRow[], countsOf: CountReader): number | undefined {
  const byLocation = new Map<string, { row: number, counts: Count[] }>()
  for (const row of rows) {
    const [location, counts] = [row.line('location') ?? '', countsOf(row.check())]
    const known = byLocation.get(location)
    if (!known) byLocation.set(location, { row: row.number, counts })
    else if (known.counts.every((count, index) => count === counts[index])) {
      row.warn(t('A repeated variant was taken once.'))
    }
    else throw new BadRow(t('Row {row} has a count for the same variant. Remove one.', { row: known.row }), row.number)
  }
  const counts = [...byLocation.values()].flatMap(location => location.counts).filter(count => count !== undefined)
  if (!counts.length) return undefined
  if (counts.every(count => count === null)) {
    rows[0]?.warn(t('No location in the file stocks the variant, so it is sold out.'))
  }
  return counts.reduce((sum: number, count) => sum + (count ?? 0), 0)
}
