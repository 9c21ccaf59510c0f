import { sql } from 'kysely'
import { groupBy } from '#server/db/batches'
import { parseList } from '#server/db/json'
import type { Database } from '#server/db/tables'
import { readPaymentTerms } from '#server/domain/payments/offers'
import type { Provider } from '#server/domain/payments/provider'
import { sum } from '#server/domain/pricing/rounding'
import { readSetting } from '#server/domain/settings/stored-settings'
import { currentLanguage, t } from '#server/language'
import type { Settings } from '#server/settings'
import { addDays, DAY_MS, localDay } from '#shared/days'
import { LOW_STOCK } from '#shared/limits'
import { formatMoney } from '#shared/money'
import type { Overview, SalesDay } from '#layers/admin/shared/orders'
import { paymentWarnings } from '#layers/admin/shared/payment-warnings'
import { readChecklist } from './checklist'
import { listUnsentMail } from './mail'
import { listAllOrders } from './orders/list'

const DAYS = 30
const SHOWN = 8
/** Every time zone's day begins at a quarter of an hour. */
const QUARTER_MS = 15 * 60 * 1000

/** Orders that are paid or shipped, less their refunds, by the day on which they were placed. */
async function salesByDay(db: Database, timeZone: string): Promise<SalesDay[]> {
  const now = Date.now()
  const quarters = await db.selectFrom('orders')
    .select(({ fn }) => [
      sql<number>`placed_at / ${sql.lit(QUARTER_MS)}`.as('quarter'),
      sql<number>`sum(total - refunded)`.as('total'),
      fn.countAll<number>().as('orders'),
    ])
    .where('status', 'in', ['paid', 'shipped']).where('placed_at', '>=', now - (DAYS + 1) * DAY_MS)
    .groupBy('quarter').execute()
  const byDay = groupBy(quarters, row => localDay(row.quarter * QUARTER_MS, timeZone))
  return Array.from({ length: DAYS }, (_, index) => {
    const day = addDays(localDay(now, timeZone), index - DAYS + 1)
    const rows = byDay.get(day) ?? []
    return { day, total: sum(rows.map(row => row.total)), orders: sum(rows.map(row => row.orders)) }
  })
}

async function lowStock(db: Database): Promise<Overview['lowStock']> {
  const rows = await db.selectFrom('variants').innerJoin('products', 'products.id', 'product_id')
    .select(['variants.id', 'product_id', 'title', 'option_values', 'stock'])
    // A literal, as in the index `variants_low`.
    .where('stock', '<=', sql.lit(LOW_STOCK)).where('removed', '=', 0).where('status', '=', 'active')
    .orderBy('stock').orderBy('variants.id').limit(SHOWN).execute()
  return rows.map(({ id, product_id, title, option_values, stock }) => ({
    productId: product_id,
    variantId: id,
    title,
    variantTitle: parseList(option_values).join(' / '),
    stock: stock ?? 0,
  }))
}

async function warnAboutPayment(db: Database, providers: Provider[]): Promise<string[]> {
  const { settings, offers, currency } = await readPaymentTerms(db, providers)
  return paymentWarnings(settings, offers, amount => formatMoney(amount, currency, currentLanguage().locale), t)
}

export async function readOverview(db: Database, settings: Settings, providers: Provider[]): Promise<Overview> {
  const toShip = await listAllOrders(db, { status: 'paid' })
  const { timeZone, notify } = await readSetting(db, 'orders')
  return {
    checklist: await readChecklist(db, settings, providers),
    hasOrders: Boolean(await db.selectFrom('orders').select('number').limit(1).executeTakeFirst()),
    sales: await salesByDay(db, timeZone),
    timeZone,
    notifies: notify.length > 0,
    withdrawals: (await listAllOrders(db, { status: 'withdrawal' })).total,
    awaitingPayment: (await listAllOrders(db, { status: 'awaiting_payment' })).total,
    refundsDue: (await listAllOrders(db, { status: 'refund_due' })).total,
    unsentMail: (await listUnsentMail(db, {})).total,
    paymentWarnings: await warnAboutPayment(db, providers),
    toShip: { total: toShip.total, items: toShip.items.slice(0, SHOWN) },
    lowStock: await lowStock(db),
  }
}
