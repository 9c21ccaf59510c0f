import { batches } from '../../db/batches'
import type { Database } from '../../db/tables'
import { LOOK_BACK_MS } from '../pricing/sales'

export async function recordEndedPrices(
  trx: Database,
  prices: { variant_id: number, price: number }[],
  now: number,
): Promise<void> {
  for (const batch of batches(prices)) {
    await trx.insertInto('price_history').values(batch.map(price => ({ ...price, ended_at: now }))).execute()
  }
}

/** The lowest price that ended in the last 30 days, by variant id. */
export async function lowestEndedPrices(db: Database, variantIds: number[], now: number): Promise<Map<number, number>> {
  const lowest = new Map<number, number>()
  for (const ids of batches(variantIds)) {
    const rows = await db.selectFrom('price_history').select(({ fn }) => ['variant_id', fn.min('price').as('price')])
      .where('variant_id', 'in', ids).where('ended_at', '>', now - LOOK_BACK_MS).groupBy('variant_id').execute()
    for (const row of rows) lowest.set(row.variant_id, row.price)
  }
  return lowest
}
