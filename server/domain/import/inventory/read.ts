import { msg } from '#shared/messages'
import { groupBy } from '../../../db/batches'
import type { ProductDraft } from '../drafts'
import { readHandle, skipsAsTotals } from '../fields'
import type { OwnFormat } from '../format'
import type { Findings } from '../report'
import { INVENTORY_COLUMNS, type InventoryField, type InventoryRow, LEFT_OUT_COLUMN, UNUSED_COLUMN } from './columns'
import { type CountReader, countReader, readStock } from './counts'
import { isInventoryHeader } from './detect'

interface Layout {
  /** The numbers of the option columns, in order. */
  options: number[]
  countsOf: CountReader
}

/** "Default Title" is how Shopify writes that there is no option. */
function hasOption(row: InventoryRow, number: number): boolean {
  const value = row.line(`option${number}value`)?.toLowerCase() || 'default title'
  return value !== 'default title' && !(value === 'default' && /^title$/i.test(row.line(`option${number}name`) ?? ''))
}

/** Without a handle, the product is found by its SKU, or else by the handle that Shopify makes from its title. */
function slugOf(row: InventoryRow): string {
  return !row.text('handle') && row.text('sku') ? '' : readHandle(row, 'handle', row.text('title') ?? '')
}

function readProduct(rows: InventoryRow[], first: InventoryRow, layout: Layout, findings: Findings): ProductDraft {
  const options = layout.options.filter(number => rows.some(row => hasOption(row, number)))
  const valuesOf = (row: InventoryRow): string[] => options.map(number => row.line(`option${number}value`) ?? '')
  const groups = groupBy(rows, row => options.length ? JSON.stringify(valuesOf(row)) : row.code('sku'))
  first.checkVariantRows(groups.size)
  // One bad row leaves out its whole variant, since the other locations alone would give too low a count.
  const variants = [...groups.values()].flatMap(group => findings.attempt(() => group[0] && {
    row: group[0].number,
    optionValues: valuesOf(group[0]),
    fields: { sku: group[0].code('sku'), stock: readStock(group, layout.countsOf) },
  }) ?? [])

  return {
    row: first.number,
    slug: slugOf(first),
    stockOnly: true,
    fields: {},
    staysArchived: true,
    optionNames: options.map(number => rows.map(row => row.line(`option${number}name`)).find(Boolean) ?? ''),
    categories: undefined,
    fallbackCategory: undefined,
    images: undefined,
    variants,
    incomplete: variants.length < groups.size,
  }
}

function* readInventory(all: InventoryRow[], findings: Findings): Generator<ProductDraft> {
  if (!all[0]) return
  const options = all[0].fields.flatMap(field => /^option(\d+)value$/.exec(field)?.[1] ?? []).map(Number)
  const layout = { options: options.sort((a, b) => a - b), countsOf: countReader(all, all[0], findings) }
  const products = groupBy(all, row => findings.attempt(() => {
    if (!row.text('handle') && skipsAsTotals(row, row.text('title') || row.text('sku'))) return undefined
    return slugOf(row) || `SKU ${row.code('sku')}`
  }))
  products.delete(undefined)
  for (const rows of products.values()) {
    yield* findings.attempt(() => rows[0] && [readProduct(rows, rows[0], layout, findings)]) ?? []
  }
}

export const INVENTORY: OwnFormat<InventoryField> = {
  ...INVENTORY_COLUMNS,
  name: msg('Shopify inventory'),
  unused: UNUSED_COLUMN,
  leftOut: LEFT_OUT_COLUMN,
  recognises: isInventoryHeader,
  read: readInventory,
}
