import { t } from '../../../language'
import { type Findings, quoted } from '../report'
import type { WixRow } from './columns'

/** The rows of one product. */
export interface ProductRows {
  lead: WixRow
  variants: WixRow[]
  /** Rows that only add pictures. */
  media: WixRow[]
  /** One of the product's rows was bad. */
  incomplete: boolean
}

const handleOf = (row: WixRow): string => row.text('handle') ?? ''

/** Files that scripts wrote may leave the type blank, or call every row a product. */
function typeOf(row: WixRow): string {
  const type = row.text('rowType')?.toLowerCase()
  if ((type && type !== 'product') || row.text('title')) return type || 'product'
  if (row.text('image') && !row.text('sku') && !row.text('price')) return 'media'
  return type || 'variant'
}

/** The product that a product's row starts. Undefined if the row only repeats `earlier`, which has its handle. */
function startProduct(row: WixRow, earlier: ProductRows | undefined): ProductRows | undefined {
  if (earlier) {
    const { lead } = earlier
    if (row.fields.every(field => row.text(field) === lead.text(field))) {
      row.warn(t('A repeated product was taken once.'))
      return undefined
    }
    if (!row.text('title') || row.text('title') === lead.text('title')) {
      earlier.incomplete = true
      throw row.bad('handle', t('Row {row} is the same product. Remove one, or make this row a variant.',
        { row: lead.number }))
    }
    row.warn(t('The handle was used above with another title. The row was taken as another product.'))
  }
  return { lead: row, variants: [], media: [], incomplete: false }
}

function addRow(row: WixRow, product: ProductRows | undefined): true {
  const type = typeOf(row.check())
  if (type !== 'variant' && type !== 'media') {
    const value = quoted(row.text('rowType') ?? '')
    throw row.bad('rowType', t('{value} is not "Product", "Variant" or "Media".', { value }))
  }
  if (product) product[type === 'variant' ? 'variants' : 'media'].push(row)
  else if (type === 'media') row.warn(t('A picture was left out, since the file has no row for its product.'))
  else {
    throw row.bad('handle', t('The file has no product {handle}. Export a product together with its variants.',
      { handle: quoted(handleOf(row)) }))
  }
  return true
}

/** A row belongs to the nearest product above it that has its handle, or else to the first one below. */
export function groupByProduct(rows: WixRow[], findings: Findings): ProductRows[] {
  const products: ProductRows[] = []
  const byHandle = new Map<string, ProductRows>()
  const firstByHandle = new Map<string, ProductRows>()
  const others: { row: WixRow, above: ProductRows | undefined }[] = []

  for (const row of rows) {
    const handle = handleOf(row)
    if (typeOf(row) !== 'product') {
      others.push({ row, above: handle ? byHandle.get(handle) : products.at(-1) })
      continue
    }
    const product = findings.attempt(() => startProduct(row, byHandle.get(handle)))
    if (!product) continue
    products.push(product)
    if (handle) byHandle.set(handle, product)
    if (handle && !firstByHandle.has(handle)) firstByHandle.set(handle, product)
  }
  for (const { row, above } of others) {
    const product = above ?? firstByHandle.get(handleOf(row))
    if (!findings.attempt(() => addRow(row, product)) && product) product.incomplete = true
  }
  return products
}
