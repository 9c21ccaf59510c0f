import { STOCK_BATCH, type StockInput, type StockList, type StockRow } from '#layers/admin/shared/stock'
import type { ListFilter } from '#layers/admin/shared/versioned'
import { ShopError } from '#shared/errors'
import { LOW_STOCK } from '#shared/limits'
import { parseList } from '#server/db/json'
import type { Database } from '#server/db/tables'
import { lockRows, transact } from '#server/db/transactions'
import { refreshListings } from '#server/domain/catalog/refresh'
import { productWords, variantWords } from '#server/domain/search/search-text'
import { found } from './lists'
import { hasAllWords, keepMatching, searchTextOr } from './search'

export interface Recount extends StockInput {
  id: number
  present: number | null
  /** Where a refusal is shown. */
  field: string
}

/** Refuses counts that were changed from a figure that has moved since. Call it under the products' locks. */
export function requireCounts(recounts: Recount[]): void {
  const moved = recounts.filter(({ stock, stockWas, present }) => stock !== stockWas && stockWas !== present)
  const messageOf = ({ present }: Recount): string =>
    `The stock is now ${present ?? 'not counted'}. Check your count, and save again.`
  const [first] = moved
  if (!first) return
  throw new ShopError('STALE', messageOf(first), {
    fields: Object.fromEntries(moved.map(recount => [recount.field, messageOf(recount)])),
    counts: Object.fromEntries(moved.map(({ id, present }) => [id, present])),
  })
}

export async function stockRows(db: Database, ids: number[]): Promise<StockRow[]> {
  if (!ids.length) return []
  const rows = await db.selectFrom('variants').innerJoin('products', 'products.id', 'product_id')
    .select(['variants.id', 'product_id as productId', 'title', 'option_values', 'sku', 'stock'])
    .where('variants.id', 'in', ids.slice(0, STOCK_BATCH)).execute()
  return rows.map(({ option_values, ...row }) => ({ ...row, values: parseList(option_values) }))
}

export async function listStock(db: Database, filter: ListFilter): Promise<StockList> {
  const query = db.selectFrom('variants').innerJoin('products', 'products.id', 'product_id')
    .select('variants.id').where('removed', '=', 0).where('status', '!=', 'archived')
    .where(hasAllWords(searchTextOr('title', 'option_values', 'sku', 'barcode'), filter.q))
    .$if(filter.low === 'true', all => all.where('stock', '<=', LOW_STOCK))
    .orderBy(eb => eb.fn('lower', ['title'])).orderBy('product_id').orderBy('position')
  // A product's text holds the words of all its variants, so those of a product that matches are looked at one by one.
  const matches = filter.q
    ? keepMatching(
        await query.select(['title', 'brand', 'type', 'tags', 'option_values', 'sku', 'barcode']).execute(),
        filter.q,
        row => [...productWords(row), ...variantWords(row)],
      )
    : await query.execute()
  const ids = matches.map(match => match.id)
  return { ids, firstRows: await stockRows(db, ids) }
}

export function saveStock(db: Database, input: StockInput, id: number): Promise<StockRow> {
  return transact(db, async (trx) => {
    const read = async (): Promise<StockRow> => found((await stockRows(trx, [id]))[0], 'variant')
    await lockRows(trx, 'products', [(await read()).productId])
    const row = await read()
    requireCounts([{ ...input, id, present: row.stock, field: 'stock' }])
    if (input.stock === input.stockWas) return row

    await trx.updateTable('variants').set({ stock: input.stock }).where('id', '=', id).execute()
    await refreshListings(trx, [row.productId])
    return { ...row, stock: input.stock }
  })
}
