import { t } from '../../../language'
import { skipsAsTotals } from '../fields'
import type { Findings } from '../report'
import type { SquarespaceRow } from './columns'
import { optionCells } from './options'

/** The rows of one product. */
export interface Group {
  rows: [SquarespaceRow, ...SquarespaceRow[]]
  id: string
  title: string
  /** The SKU of each variant so far, by its option values. */
  skus: Map<string, string>
  /** Some rows leave the product's cells blank, as Squarespace's own do. */
  hasBlankRows: boolean
}

/** What a row says about the product and the variant that it is. */
interface Identity {
  id: string
  title: string
  /** The ways to find the product, the most certain first. None if the row only continues the product above. */
  keys: string[]
  values: string
  sku: string
}

function identityOf(row: SquarespaceRow, numbers: number[]): Identity {
  const [id = '', handle, title = ''] = [row.text('id'), row.text('handle')?.toLowerCase(), row.line('title')]
  const keys = [id && `id ${id}`, handle && `handle ${handle}`, title && `title ${title}`].flatMap(key => key || [])
  const values = optionCells(row, numbers).flatMap(({ value }) => value || []).join('\n')
  return { id, title, keys, values, sku: row.text('sku') ?? '' }
}

/** Whether the row names the group's product again. Two products can share a title, and also an address. */
function repeats(group: Group, row: SquarespaceRow, { id, title, values, sku }: Identity): boolean {
  const differs = (ours = '', theirs = ''): boolean => Boolean(ours && theirs) && ours !== theirs
  if (differs(id, group.id)) return false
  const [first] = group.rows
  if (differs(row.text('handle')?.toLowerCase(), first.text('handle')?.toLowerCase())) return false
  if (differs(row.text('page'), first.text('page'))) return false
  if (differs(title, group.title)) return Boolean(id && group.id && values) && !group.skus.has(values)
  if (!title || !group.title || (id && group.id)) return true
  if (group.skus.has(values)) return Boolean(sku) && group.skus.get(values) === sku
  return Boolean(values) && !group.hasBlankRows && !group.skus.has('')
}

/** False for a row that has only the product's cells, or only adds pictures. */
export function describesVariant(row: SquarespaceRow, numbers: number[]): boolean {
  return Boolean(row.text('sku') || row.text('price') || row.text('quantity'))
    || optionCells(row, numbers).some(({ value }) => value)
}

/** Squarespace leaves the product's cells blank below its first row. Other programs repeat them, in any order. */
export function groupByProduct(rows: SquarespaceRow[], numbers: number[], findings: Findings): Group[] {
  const namesProducts = rows[0]?.fields.some(field => field === 'title' || field === 'handle')
  const groups: Group[] = []
  const byKey = new Map<string, Group>()
  let above: Group | undefined

  for (const row of rows) {
    const identity = identityOf(row, numbers)
    const { id, title, values, sku } = identity
    if (identity.keys.length === 1 && !sku && skipsAsTotals(row, title || id)) continue
    const onPage = identity.keys.map(key => `${row.text('page')}\n${key}`)
    const keys = namesProducts ? [...onPage, ...identity.keys] : []
    if (namesProducts && !keys.length && !above) {
      findings.reject(row.bad('title', t('The row needs a title, to say which product it is.')))
      continue
    }
    const known = namesProducts && !keys.length
      ? above
      : keys.flatMap(key => byKey.get(key) ?? []).find(group => repeats(group, row, identity))
    const group: Group = known ?? { rows: [row], id, title, skus: new Map(), hasBlankRows: false }
    if (known) known.rows.push(row)
    else groups.push(group)

    group.id ||= id
    group.title ||= title
    group.hasBlankRows ||= !keys.length
    if (describesVariant(row, numbers)) group.skus.set(values, sku)
    for (const key of keys) byKey.set(key, group)
    above = group
  }
  return groups
}
