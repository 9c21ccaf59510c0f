import { groupBy } from '../../../db/batches'
import { t } from '../../../language'
import type { SquareField, SquareRow } from './columns'
import type { Layout } from './layout'

// The file has no id for an item: a token belongs to one variation. Rows with one name are usually one item, but Square
// lets two items have the same name, and two variations of one item too.

interface Item {
  rows: SquareRow[]
  variations: Set<string>
  facts: Map<SquareField, string>
  hasFirstRow: boolean
}

/** These belong to an item, so rows that differ in one are different items. */
const STATUS_FACTS: SquareField[] = ['archived', 'status']
/** Only in rows that Square wrote. A file that was made by hand may describe each variation in its own way. */
const EXPORTED_FACTS: SquareField[] = [...STATUS_FACTS, 'handle', 'category', 'categories', 'description']
/** A row is compared with only this many items of its name, to keep the time linear. */
const COMPARED_ITEMS = 20

/** Square fills these cells in an item's first row only. */
function isFirstRow(row: SquareRow): boolean {
  return Boolean(row.text('pickup') || row.text('alcohol'))
}

function factsOf(row: SquareRow): [SquareField, string][] {
  return (row.text('token') ? EXPORTED_FACTS : STATUS_FACTS).flatMap((field): [SquareField, string][] => {
    const text = row.text(field)
    return text ? [[field, text.toLowerCase()]] : []
  })
}

function withoutRepeats(rows: SquareRow[], { fields }: Layout): SquareRow[] {
  const copies = groupBy(rows, row => JSON.stringify(fields.map(field => row.text(field))))
  return [...copies.values()].flatMap((same) => {
    for (const row of same.slice(1)) row.warn(t('A repeated variant was taken once.'))
    return same.slice(0, 1)
  })
}

/** Divides the rows that share an item name into the rows of each item. */
export function splitItems(named: SquareRow[], layout: Layout): SquareRow[][] {
  if (named.length === 1) return [named]
  const rows = withoutRepeats(named, layout)
  if (layout.variations.length > 1) return rows.map(row => [row])
  const marksFirstRows = rows.every(row => row.text('token')) && rows.some(isFirstRow) && !rows.every(isFirstRow)
  const items: Item[] = []
  for (const row of rows) {
    const variation = JSON.stringify([row.line('variation'), ...layout.options.map(({ value }) => row.line(value))])
    const facts = factsOf(row)
    const known = items.slice(-COMPARED_ITEMS).findLast(item =>
      !(marksFirstRows ? item.hasFirstRow && isFirstRow(row) : item.variations.has(variation))
      && facts.every(([field, text]) => (item.facts.get(field) ?? text) === text))
    const item: Item = known ?? { rows: [], variations: new Set(), facts: new Map(), hasFirstRow: false }
    if (!known) items.push(item)
    item.rows.push(row)
    item.variations.add(variation)
    item.hasFirstRow ||= isFirstRow(row)
    for (const [field, text] of facts) item.facts.set(field, text)
  }
  return items.map(item => item.rows)
}
