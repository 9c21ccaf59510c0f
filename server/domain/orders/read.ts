import type { Selectable } from 'kysely'
import * as v from 'valibot'
import { DAY_MS } from '#shared/days'
import { ShopError } from '#shared/errors'
import { PAGE_SIZE } from '#shared/limits'
import type { Address } from '#shared/schemas/address'
import type { User } from '#shared/types/account'
import type { Page } from '#shared/types/catalog'
import type { Order, OrderLine, OrderSummary } from '#shared/types/order'
import type { Database, Tables } from '../../db/tables'
import { currentLanguage, t } from '../../language'
import { parsePicture } from '../catalog/display'
import { readsTranslations } from '../translations/wording'
import { type LineRow, lineRowsOf } from './parts'

export type OrderRow = Selectable<Tables['orders']>
export type EventRow = Selectable<Tables['order_events']>

/** A customer's order is at its number, and needs a sign-in. A guest's order is at its secret token. */
export function orderPath(order: OrderRow): string {
  return `/orders/${order.user_id ? order.number : order.token}`
}

export function isOrderNumber(reference: string): boolean {
  return /^\d{1,15}$/.test(reference)
}

/**
 * True for a guest's order, and for one placed with an email address that is not the account's. In both cases the
 * person who gets the order's mail cannot sign in to see it.
 */
export async function opensByToken(db: Database, { user_id, email }: OrderRow): Promise<boolean> {
  if (!user_id) return true
  const owner = await db.selectFrom('users').select('id').where('id', '=', user_id).where('email', '=', email)
    .executeTakeFirst()
  return !owner
}

/** When an order by invoice is cancelled, unless it has been paid. */
export function dueAt(order: OrderRow): number {
  return order.placed_at + order.days_to_pay * DAY_MS
}

export function toSummary({ number, status, total, currency, placed_at }: OrderRow): OrderSummary {
  return { number, status, total, currency, placedAt: new Date(placed_at).toISOString() }
}

/** Oldest first. */
export function eventsOf(db: Database, number: number): Promise<EventRow[]> {
  return db.selectFrom('order_events').selectAll().where('order_number', '=', number).orderBy('id').execute()
}

const LineWording = v.object({ title: v.string(), variantTitle: v.string(), lang: v.optional(v.string()) })
export type LineWording = v.InferOutput<typeof LineWording>

/** The titles as the buyer read them. */
export function translationOfLine({ translation, title, variant_title }: LineRow): LineWording {
  return translation ? v.parse(LineWording, JSON.parse(translation)) : { title, variantTitle: variant_title }
}

/** The back office, and a page in the merchant's own language, show the original titles. */
function wordingOfLine(line: LineRow): LineWording {
  if (!readsTranslations()) return { title: line.title, variantTitle: line.variant_title }
  const { code, shop } = currentLanguage()
  const { lang = shop.original, ...titles } = translationOfLine(line)
  return lang === code ? titles : { ...titles, lang }
}

export function toLine(line: LineRow): OrderLine {
  return {
    variantId: line.variant_id,
    slug: line.slug,
    ...wordingOfLine(line),
    sku: line.sku,
    picture: parsePicture(line.picture),
    quantity: line.quantity,
    unitPrice: line.unit_price,
    total: line.unit_price * line.quantity,
  }
}

export async function linesOf(db: Database, number: number): Promise<OrderLine[]> {
  return (await lineRowsOf(db, number)).map(toLine)
}

export function addressesOf({ address, billing_address }: OrderRow): Pick<Order, 'address' | 'billingAddress'> {
  const parse = (json: string): Address => JSON.parse(json) as Address
  return { address: parse(address), billingAddress: billing_address === null ? null : parse(billing_address) }
}

export async function requireOrder(db: Database, number: number): Promise<OrderRow> {
  const order = await db.selectFrom('orders').selectAll().where('number', '=', number).executeTakeFirst()
  if (!order) throw new ShopError('NOT_FOUND', t('There is no order {number}.', { number }))
  return order
}

/** Someone else's order gives NOT_FOUND and not FORBIDDEN, so that nobody can find out which numbers exist. */
export async function requireOwnOrder(db: Database, reference: string, user: User | null): Promise<OrderRow> {
  const orders = db.selectFrom('orders').selectAll()
  const byNumber = user && isOrderNumber(reference)
  const query = byNumber
    ? orders.where('number', '=', Number(reference)).where('user_id', '=', user.id)
    : orders.where('token', '=', reference)
  const order = await query.executeTakeFirst()
  if (order && (byNumber || await opensByToken(db, order))) return order
  throw new ShopError('NOT_FOUND', t('We found no such order. If it is in your account, sign in first.'))
}

export async function listOrders(db: Database, userId: number, page: number): Promise<Page<OrderSummary>> {
  const own = db.selectFrom('orders').where('user_id', '=', userId)
  const [rows, { total }] = await Promise.all([
    own.selectAll().orderBy('number', 'desc').limit(PAGE_SIZE).offset((page - 1) * PAGE_SIZE).execute(),
    own.select(({ fn }) => fn.countAll<number>().as('total')).executeTakeFirstOrThrow(),
  ])
  return { items: rows.map(toSummary), total, page, pageSize: PAGE_SIZE }
}
