// Sales are worked out when something changes, and stored with each variant. So a page, a filter and a cart all read a
// plain column. due-prices.ts does it again when a sale begins or ends.

import type { Selectable } from 'kysely'
import { groupBy } from '../../db/batches'
import { parseIds } from '../../db/json'
import type { Database, Tables } from '../../db/tables'
import { updateNumbers } from '../../db/update-numbers'
import { toPercent } from '../pricing/rounding'
import { nextChangeAfter, type Reduction, type SalePrice, salePriceAt } from '../pricing/sales'
import { lowestEndedPrices, recordEndedPrices } from './price-history'

const GIVEN = ['price', 'removed', 'sale_price', 'sale_starts_at', 'sale_ends_at'] as const
const DERIVED = ['offered_price', 'prior_price', 'running_sale', 'reprice_at'] as const
const OWN_SALE = 0

type Variant = Pick<Selectable<Tables['variants']>, 'id' | (typeof GIVEN)[number] | (typeof DERIVED)[number]>

/** The sales that have not ended, by product id. */
async function salesOf(db: Database, productIds: number[], now: number): Promise<Map<number, Reduction[]>> {
  const rows = await db.selectFrom('sales').selectAll()
    .where(eb => eb('ends_at', 'is', null).or('ends_at', '>', now)).orderBy('id').execute()
  if (!rows.length) return new Map()
  const links = await db.selectFrom('product_categories').selectAll().where('product_id', 'in', productIds).execute()
  const linksOf = groupBy(links, link => link.product_id)
  const sales = rows.map(row => ({
    reduction: { saleId: row.id, percent: toPercent(row.percent), startsAt: row.starts_at, endsAt: row.ends_at },
    products: new Set(parseIds(row.product_ids)),
    categories: new Set(parseIds(row.category_ids)),
  }))
  return new Map(productIds.map((id) => {
    const own = sales.filter(({ products, categories }) => products.size + categories.size === 0
      || products.has(id) || linksOf.get(id)?.some(link => categories.has(link.category_id)))
    return [id, own.map(sale => sale.reduction)]
  }))
}

function ownSale({ sale_price: price, sale_starts_at: startsAt, sale_ends_at: endsAt }: Variant): Reduction[] {
  return price === null ? [] : [{ saleId: OWN_SALE, price, startsAt, endsAt }]
}

/** Whether this is the sale that the variant was in. Once its price goes up, the lower one is a prior price too. */
function goesOn({ running_sale, offered_price }: Variant, sale: SalePrice | null): boolean {
  if (sale?.saleId !== running_sale) return false
  // A variant's own sales share one id, so after a time off sale there is no telling them apart.
  return offered_price === null ? sale.saleId !== OWN_SALE : sale.price <= offered_price
}

/** The variant as it should be now. Its prior price is null if its sale has only just begun. */
function repriced(variant: Variant, isPublic: boolean, sales: Reduction[], now: number): Variant {
  const reductions = [...ownSale(variant), ...sales]
  const sale = salePriceAt(now, variant.price ?? 0, reductions)
  const same = goesOn(variant, sale)
  const kept = { prior_price: same ? variant.prior_price : null, running_sale: same ? variant.running_sale : null }
  // A product that is hidden for a while comes back to the sale that it was in.
  if (!isPublic || variant.removed || variant.price === null) {
    return { ...variant, ...kept, offered_price: null, reprice_at: null }
  }
  return {
    ...variant,
    offered_price: sale?.price ?? variant.price,
    prior_price: kept.prior_price,
    running_sale: sale?.saleId ?? null,
    reprice_at: nextChangeAfter(now, reductions),
  }
}

/** Stores the present price of each variant of up to 500 products, and keeps the prices that end for 30 days. */
export async function reprice(trx: Database, productIds: number[]): Promise<void> {
  const now = Date.now()
  const sales = await salesOf(trx, productIds, now)
  const variants = await trx.selectFrom('variants').innerJoin('products', 'products.id', 'product_id')
    .select(['variants.id', 'product_id', 'status', ...GIVEN, ...DERIVED])
    .where('product_id', 'in', productIds).execute()
  const changes = variants
    .map(old => ({ old, next: repriced(old, old.status === 'active', sales.get(old.product_id) ?? [], now) }))
    .filter(({ old, next }) => DERIVED.some(column => old[column] !== next[column]))

  const ended = changes.flatMap(({ old: { id, offered_price: price, running_sale }, next }) =>
    price !== null && (price !== next.offered_price || running_sale !== next.running_sale)
      ? [{ variant_id: id, price }]
      : [])
  await recordEndedPrices(trx, ended, now)

  const begun = changes.map(({ next }) => next).filter(next => next.running_sale !== null && next.prior_price === null)
  const lowest = await lowestEndedPrices(trx, begun.map(next => next.id), now)
  // A variant that is new here, such as an imported one, has no history. Its regular price stands in.
  for (const next of begun) next.prior_price = lowest.get(next.id) ?? next.price
  await updateNumbers(trx, 'variants', DERIVED, changes.map(({ next }) => next))
}
