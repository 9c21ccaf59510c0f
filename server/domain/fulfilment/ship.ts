import { fieldError, ShopError } from '#shared/errors'
import { describeUnits } from '#shared/order-history'
import type { Units } from '#shared/types/order'
import type { Database } from '../../db/tables'
import { t } from '../../language'
import { queueOrderMail } from '../mail/queue'
import { isMade, loadBalances, shipmentsOf, unitsToShip } from '../orders/parts'
import { linesOf, type OrderRow } from '../orders/read'
import { changeOrder, moveOrder, recordEvent, requireMove, updateOrder } from '../orders/states'
import { orderSearchText } from '../search/search-text'
import type { Caller } from './caller'
import { requireUnits } from './chosen-units'

export interface Parcel {
  tracking: string
  /** Left out, it has all that is left. */
  lines?: Units[]
}

async function chooseUnits(trx: Database, order: OrderRow, lines: Units[] | undefined): Promise<Units[]> {
  const balances = await loadBalances(trx, order)
  const all = unitsToShip(balances)
  if (!all.length) {
    throw new ShopError('WRONG_ORDER_STATE', t('Order {number} has nothing left to ship.', { number: order.number }))
  }
  const available = balances
    .flatMap(({ paid: { variantId }, toShip }) => variantId ? { variantId, quantity: toShip } : [])
  const units = lines ? requireUnits(lines, available, 'ship') : all
  if (!units.length) throw fieldError('INVALID_INPUT', 'lines', t('Choose at least one item.'))
  return units
}

/** Whether something was sent, and nothing is left. A refund that is not confirmed may still give its units back. */
export async function isFullyShipped(trx: Database, order: OrderRow): Promise<boolean> {
  const sent = await shipmentsOf(trx, order.number)
  return sent.length > 0 && !unitsToShip(await loadBalances(trx, order, isMade)).length
}

/** Whether this key has sent this parcel already. Throws if it sent another. */
async function isRepeat(trx: Database, number: number, { tracking, lines }: Parcel, key: string): Promise<boolean> {
  const earlier = await trx.selectFrom('shipments').selectAll()
    .where('order_number', '=', number).where('idempotency_key', '=', key).executeTakeFirst()
  if (!earlier) return false
  const hasSameLines = !lines || JSON.stringify(lines.filter(line => line.quantity)) === earlier.lines
  if (hasSameLines && (earlier.tracking ?? '') === tracking) return true
  const message = t('This parcel was shipped already, as you first sent it. Reload to see the order.')
  throw new ShopError('KEY_REUSED', message)
}

/** Sends one parcel, and tells the buyer. The order is `shipped` once nothing is left. */
export function shipOrder(db: Database, number: number, parcel: Parcel, caller: Caller = {}): Promise<OrderRow> {
  const { actor, key } = caller
  return changeOrder(db, number, async (trx, order) => {
    if (key && await isRepeat(trx, number, parcel, key)) return order
    requireMove(order, 'shipped')
    const units = await chooseUnits(trx, order, parcel.lines)
    const tracking = parcel.tracking || null
    const lines = JSON.stringify(units)
    const { id } = await trx.insertInto('shipments')
      .values({ order_number: number, tracking, lines, shipped_at: Date.now(), idempotency_key: key })
      .returning('id').executeTakeFirstOrThrow()
    await queueOrderMail(trx, 'shipped', number, id)

    const columns = {
      tracking: tracking ?? order.tracking,
      search_text: orderSearchText(order, await shipmentsOf(trx, number)),
    }
    const facts = { actor, detail: describeUnits({ lines: await linesOf(trx, number) }, units).join('\n') }
    if (await isFullyShipped(trx, order)) return moveOrder(trx, order, 'shipped', columns, facts)
    await recordEvent(trx, number, 'shipped_part', facts)
    return updateOrder(trx, number, columns)
  })
}
