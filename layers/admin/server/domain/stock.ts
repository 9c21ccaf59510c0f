import { parseList } from '#server/db/json'
import type { Database } from '#server/db/tables'
import { lockRows, transact } from '#server/db/transactions'
import { refreshListings } from '#server/domain/catalog/refresh'
import { productWords, variantWords } from '#server/domain/search/search-text'
import { t } from '#server/language'
import { ShopError } from '#shared/errors'
import { LOW_STOCK } from '#shared/limits'
import { STOCK_BATCH, type StockInput, type StockList, type StockRow } from '#layers/admin/shared/stock'
import type { ListFilter } from '#layers/admin/shared/versioned'
import { requireFound } from './lists'
import { hasAllWords, filterByWords, searchTextOr } from './search'

export interface StockChange extends StockInput {
  id: number
  /** The count in the database now. */
  current: number | null
  /** The form field that shows the error. */
  field: string
}

/** Refuses an edited count if the stock has changed since it was read. Call it while the products are locked. */
export function requireCurrentCounts(changes: StockChange[]): void {
  const stale = changes.filter(({ stock, stockWas, current }) => stock !== stockWas && stockWas !== current)
  const messageOf = ({ current }: StockChange): string => current === null
    ? t('The stock is now not counted. Check your count, and save again.')
    : t('The stock is now {count}. Check your count, and save again.', { count: current })
  const [first] = stale
  if (!first) return
  throw new ShopError('STALE', messageOf(first), {
    fields: Object.fromEntries(stale.map(change => [change.field, messageOf(change)])),
    counts: Object.fromEntries(stale.map(({ id, current }) => [id, current])),
  })
}

export async function findStockRows(db: Database, ids: number[]): Promise<StockRow[]> {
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
  // A product's text holds the words of all its variants, so each variant of a match is checked again here.
  const matches = filter.q
    ? filterByWords(
        await query.select(['title', 'brand', 'type', 'tags', 'option_values', 'sku', 'barcode']).execute(),
        filter.q,
        row => [...productWords(row), ...variantWords(row)],
      )
    : await query.execute()
  const ids = matches.map(match => match.id)
  return { ids, firstRows: await findStockRows(db, ids) }
}

export function saveStock(db: Database, input: StockInput, id: number): Promise<StockRow> {
  return transact(db, async (trx) => {
    const read = async (): Promise<StockRow> => requireFound((await findStockRows(trx, [id]))[0], 'variant')
    await lockRows(trx, 'products', [(await read()).productId])
    const row = await read()
    requireCurrentCounts([{ ...input, id, current: row.stock, field: 'stock' }])
    if (input.stock === input.stockWas) return row

    await trx.updateTable('variants').set({ stock: input.stock }).where('id', '=', id).execute()
    await refreshListings(trx, [row.productId])
    return { ...row, stock: input.stock }
  })
}
