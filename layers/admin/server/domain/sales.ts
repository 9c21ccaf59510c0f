import type { Selectable } from 'kysely'
import { parseIds } from '#server/db/json'
import type { Database, Tables } from '#server/db/tables'
import { lockRows, transact } from '#server/db/transactions'
import { refreshListings } from '#server/domain/catalog/refresh'
import { toPartsPerMillion, toPercent } from '#server/domain/pricing/rounding'
import { endsAfterStart } from '#server/domain/pricing/sales'
import { t } from '#server/language'
import { toIso } from '#shared/days'
import { fieldError, ShopError } from '#shared/errors'
import type { Page } from '#shared/types/catalog'
import { ENDS_TOO_SOON, fromIso } from '#layers/admin/shared/instants'
import { type AdminSale, MAX_OPEN_SALES, type SaleChanges, type SaleRow } from '#layers/admin/shared/sales'
import type { ListFilter } from '#layers/admin/shared/versioned'
import { lockCatalogue } from './catalogue-lock'
import { paginateRows, requireFound } from './lists'
import { filterByWords } from './search'
import { requireVersion, versioned } from './versions'

type Targets = Pick<SaleRow, 'categoryIds' | 'productIds'>

function toSale(row: Selectable<Tables['sales']>): SaleRow {
  const editable = versioned({
    name: row.name,
    percent: toPercent(row.percent),
    categoryIds: parseIds(row.category_ids),
    productIds: parseIds(row.product_ids),
    startsAt: toIso(row.starts_at),
    endsAt: toIso(row.ends_at),
  })
  const now = Date.now()
  const state = (row.ends_at ?? Infinity) <= now ? 'ended' : (row.starts_at ?? 0) > now ? 'scheduled' : 'running'
  return { id: row.id, ...editable, state }
}

export async function listSales(db: Database, filter: ListFilter): Promise<Page<SaleRow>> {
  const sales = await db.selectFrom('sales').selectAll().orderBy('id', 'desc').execute()
  return paginateRows(filterByWords(sales, filter.q, ({ name }) => [name]), filter, toSale)
}

/** Those that are running, or are still to come. */
export async function openSales(db: Database): Promise<SaleRow[]> {
  return (await db.selectFrom('sales').selectAll().execute()).map(toSale).filter(sale => sale.state !== 'ended')
}

export async function findSale(db: Database, id: number): Promise<AdminSale> {
  const row = await db.selectFrom('sales').selectAll().where('id', '=', id).executeTakeFirst()
  const sale = toSale(requireFound(row, 'sale'))
  const products = sale.productIds.length
    ? await db.selectFrom('products').select(['id', 'title']).where('id', 'in', sale.productIds).execute()
    : []
  return { ...sale, products }
}

async function productsIn(db: Database, { categoryIds, productIds }: Targets): Promise<number[]> {
  if (productIds.length && !categoryIds.length) return productIds
  const rows = categoryIds.length
    ? await db.selectFrom('product_categories').select('product_id as id').where('category_id', 'in', categoryIds)
        .execute()
    : await db.selectFrom('products').select('id').execute()
  return [...productIds, ...rows.map(row => row.id)]
}

async function repriceProductsIn(trx: Database, sales: Targets[]): Promise<void> {
  const ids = [...new Set((await Promise.all(sales.map(sale => productsIn(trx, sale)))).flat())]
  await lockRows(trx, 'products', ids)
  await refreshListings(trx, ids)
}

/** A category that was deleted can stay in a sale, which would otherwise come to be on everything. */
async function requireKnownTargets(trx: Database, sale: Targets, before: Targets | undefined): Promise<void> {
  for (const [field, table] of [['categoryIds', 'categories'], ['productIds', 'products']] as const) {
    const added = sale[field].filter(id => !before?.[field].includes(id))
    const known = added.length ? await trx.selectFrom(table).select('id').where('id', 'in', added).execute() : []
    if (known.length >= added.length) continue
    throw fieldError('INVALID_INPUT', field, table === 'categories'
      ? t('One of these categories does not exist.')
      : t('One of these products does not exist.'))
  }
}

/** Creates a sale if there is no id. */
export function saveSale(db: Database, input: SaleChanges, id?: number): Promise<AdminSale> {
  return transact(db, async (trx) => {
    await lockCatalogue(trx)
    const before = id === undefined ? undefined : await findSale(trx, id)
    if (before) requireVersion(before, input)
    const {
      name = before?.name ?? '', percent = before?.percent ?? 0,
      categoryIds = before?.categoryIds ?? [], productIds = before?.productIds ?? [],
      startsAt = before?.startsAt, endsAt = before?.endsAt,
    } = input
    const [starts, ends] = [fromIso(startsAt), fromIso(endsAt)]
    if (!endsAfterStart(starts, ends)) throw fieldError('INVALID_INPUT', 'endsAt', t(ENDS_TOO_SOON))
    await requireKnownTargets(trx, { categoryIds, productIds }, before)

    const columns = {
      name,
      percent: toPartsPerMillion(percent),
      category_ids: JSON.stringify(categoryIds),
      product_ids: JSON.stringify(productIds),
      starts_at: starts,
      ends_at: ends,
    }
    const write = before
      ? trx.updateTable('sales').set(columns).where('id', '=', before.id).returning('id')
      : trx.insertInto('sales').values(columns).returning('id')
    const saved = await findSale(trx, (await write.executeTakeFirstOrThrow()).id)
    if ((await openSales(trx)).length > MAX_OPEN_SALES) {
      throw new ShopError('INVALID_INPUT', t(
        '{count, plural, other {Up to # sales can be running or scheduled. End one first.}}',
        { count: MAX_OPEN_SALES },
      ))
    }
    await repriceProductsIn(trx, before ? [before, saved] : [saved])
    return saved
  })
}

/** Its prices end at once, and stay in the price history. */
export function removeSale(db: Database, id: number): Promise<void> {
  return transact(db, async (trx) => {
    await lockCatalogue(trx)
    const removed = await trx.deleteFrom('sales').where('id', '=', id).returningAll().execute()
    await repriceProductsIn(trx, removed.map(toSale))
  })
}
