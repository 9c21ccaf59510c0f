import { t } from '../../../language'
import type { ProductDraft } from '../drafts'
import { readHandle, skipsAsTotals } from '../fields'
import type { Format } from '../format'
import { type Findings, quoted, UnreadableFile } from '../report'
import { nameKey } from '../slug'
import { LEFT_OUT_COLUMN, SHOPIFY_COLUMNS, type ShopifyField, type ShopifyRow, UNUSED_COLUMN } from './columns'
import { readProduct } from './products'

type Rows = [ShopifyRow, ...ShopifyRow[]]

const nameOf = (row: ShopifyRow): string => (row.text('handle') || row.text('title') || '').toLowerCase()

/** Without handles, "C++ guide" and "C# guide" would get the same slug, but they are two products. */
function differBySymbols(row: ShopifyRow, other: ShopifyRow): boolean {
  return !row.text('handle') && !other.text('handle') && nameKey(nameOf(row)) !== nameKey(nameOf(other))
}

/** A table in Excel puts "Total" in its first column. Shopify's own handles have no capitals. */
function isTotals(row: ShopifyRow): boolean {
  const [handle, title] = [row.text('handle'), row.text('title')]
  if (!handle) return handle === '' && skipsAsTotals(row, title)
  return title === '' && handle !== handle.toLowerCase() && skipsAsTotals(row, handle)
}

function groupByProduct(rows: ShopifyRow[], findings: Findings): { slug: string, rows: Rows }[] {
  const products = new Map<string, { slug: string, rows: Rows }>()
  for (const row of rows) {
    if (isTotals(row)) continue
    findings.attempt(() => {
      const slug = readHandle(row, 'handle', row.text('title') ?? '')
      const [holder] = products.get(slug)?.rows ?? []
      const key = holder && differBySymbols(row, holder) ? `${slug} ${nameKey(nameOf(row))}` : slug
      const known = products.get(key)?.rows
      if (!known) return products.set(key, { slug, rows: [row] })
      if (nameOf(row) === nameOf(known[0]) || !row.text('title')) return known.push(row)
      throw row.bad('handle', t('This product and the one in row {row} would both be at {handle}. '
        + 'Give one of them another handle.', { row: known[0].number, handle: quoted(slug) }))
    })
  }
  return [...products.values()]
}

function* readShopify(rows: ShopifyRow[], findings: Findings): Generator<ProductDraft> {
  if (!rows[0]?.fields.some(field => field === 'handle' || field === 'title')) {
    const message = t('A file with Shopify\'s columns needs a Handle or a Title. Name that column with --map.')
    throw new UnreadableFile(message)
  }
  for (const product of groupByProduct(rows, findings)) {
    yield* findings.attempt(() => [readProduct(product.slug, product.rows, findings)]) ?? []
  }
}

export const SHOPIFY: Format<ShopifyField> = {
  ...SHOPIFY_COLUMNS,
  name: 'Shopify',
  unused: UNUSED_COLUMN,
  leftOut: LEFT_OUT_COLUMN,
  read: readShopify,
}
