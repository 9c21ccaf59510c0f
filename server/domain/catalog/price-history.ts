import { DAY_MS } from '#shared/days'
import { batches } from '../../db/batches'
import type { Database } from '../../db/tables'

/** The EU's Price Indication Directive, Article 6a. */
const LOOK_BACK_MS = 30 * DAY_MS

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

export async function forgetOldPrices(db: Database): Promise<void> {
  const before = Date.now() - LOOK_BACK_MS
  // Read first, so that most runs do not wait for the write lock.
  const old = await db.selectFrom('price_history').select('id').where('ended_at', '<', before).limit(1).execute()
  if (!old.length) return
  await db.deleteFrom('price_history').where('ended_at', '<', before).execute()
}
