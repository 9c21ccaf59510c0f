import { ShopError } from '#shared/errors'
import type { Withdrawal } from '#shared/schemas/checkout'
import type { Database } from '../../db/tables'
import { t } from '../../language'
import { queueOrderMail } from '../mail/queue'
import type { OrderRow } from '../orders/read'
import { changeOrder, recordEvent, updateOrder } from '../orders/states'
import { tellMerchant } from '../orders/tell-merchant'
import { withdrawalOf } from '../orders/withdrawal'

/** Records that the buyer withdraws, and tells both sides. The merchant then refunds or cancels the order. */
export function withdrawFromOrder(db: Database, number: number, { message }: Withdrawal): Promise<OrderRow> {
  return changeOrder(db, number, async (trx, order) => {
    // A request that is sent twice keeps its first date.
    if (order.withdrawn_at) return order
    if (!(await withdrawalOf(trx, order))?.open) {
      const refusal = t('You cannot withdraw from this order here. Please get in touch with us.')
      throw new ShopError('WRONG_ORDER_STATE', refusal)
    }
    const withdrawn = await updateOrder(trx, number, { withdrawn_at: Date.now() })
    const eventId = await recordEvent(trx, number, 'withdrawal', { detail: message || null })
    await queueOrderMail(trx, 'withdrawal', number, eventId)
    await tellMerchant(trx, 'withdrawal_notice', number, eventId)
    return withdrawn
  })
}
