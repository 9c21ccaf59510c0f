import { sql } from 'kysely'
import { parseList } from '#server/db/json'
import type { Database } from '#server/db/tables'
import { readPaymentTerms } from '#server/domain/payments/offers'
import type { Provider } from '#server/domain/payments/provider'
import { LOW_STOCK } from '#shared/limits'
import { formatMoney } from '#shared/money'
import type { Overview, SalesDay } from '#layers/admin/shared/orders'
import { paymentWarnings } from '#layers/admin/shared/payment-warnings'
import { listUnsentMail } from './mail'
import { listAllOrders } from './orders'

const DAY_MS = 24 * 60 * 60 * 1000
const DAYS = 30
const SHOWN = 8

/** Orders that are paid or shipped, by the day on which they were placed. */
async function salesByDay(db: Database): Promise<SalesDay[]> {
  const first = Math.floor(Date.now() / DAY_MS) - DAYS + 1
  const rows = await db.selectFrom('orders')
    .select(({ fn }) => [
      sql<number>`placed_at / ${sql.lit(DAY_MS)}`.as('day'),
      fn.sum<number>('total').as('total'),
      fn.countAll<number>().as('orders'),
    ])
    .where('status', 'in', ['paid', 'shipped']).where('placed_at', '>=', first * DAY_MS).groupBy('day').execute()
  return Array.from({ length: DAYS }, (_, offset) => {
    const { total = 0, orders = 0 } = rows.find(row => row.day === first + offset) ?? {}
    return { day: new Date((first + offset) * DAY_MS).toISOString().slice(0, 10), total, orders }
  })
}

async function lowStock(db: Database): Promise<Overview['lowStock']> {
  const rows = await db.selectFrom('variants').innerJoin('products', 'products.id', 'product_id')
    .select(['variants.id', 'product_id', 'title', 'option_values', 'stock'])
    .where('stock', '<=', LOW_STOCK).where('removed', '=', 0).where('status', '=', 'active')
    .orderBy('stock').orderBy('variants.id').limit(SHOWN).execute()
  return rows.map(({ id, product_id, title, option_values, stock }) => ({
    productId: product_id,
    variantId: id,
    title,
    variantTitle: parseList(option_values).join(' / '),
    stock: stock ?? 0,
  }))
}

async function warnAboutPayment(db: Database, locale: string, providers: Provider[]): Promise<string[]> {
  const { settings, offers, currency } = await readPaymentTerms(db, providers)
  return paymentWarnings(settings, offers, amount => formatMoney(amount, currency, locale))
}

export async function readOverview(db: Database, locale: string, providers: Provider[]): Promise<Overview> {
  const toShip = await listAllOrders(db, { status: 'paid' })
  return {
    sales: await salesByDay(db),
    awaitingPayment: (await listAllOrders(db, { status: 'awaiting_payment' })).total,
    refundsDue: (await listAllOrders(db, { status: 'refund_due' })).total,
    unsentMail: (await listUnsentMail(db, {})).total,
    paymentWarnings: await warnAboutPayment(db, locale, providers),
    toShip: { total: toShip.total, items: toShip.items.slice(0, SHOWN) },
    lowStock: await lowStock(db),
  }
}
