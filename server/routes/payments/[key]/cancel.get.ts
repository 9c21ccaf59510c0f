import { orderPath } from '#server/domain/orders/read'
import { findByPaymentKey, giveUpPayment } from '#server/domain/payments/holds'
import { textParam } from '#server/utils/input'
import { useProviders } from '#server/utils/payments'
import { currentSession } from '#server/utils/session'
import { useDb } from '#server/utils/shop'
import { CART_RETURNED } from '#shared/paths'

// The link back from the provider's page. It has to be a GET, so its key is what keeps other sites from using it.
export default defineEventHandler(async (event) => {
  const found = await findByPaymentKey(useDb(), textParam(event, 'key'))
  const order = found && await giveUpPayment(useDb(), useProviders(), found)
  if (order?.payment_state === 'lapsed') return sendRedirect(event, CART_RETURNED, 303)
  const session = await currentSession(event)
  return sendRedirect(event, order && order.shopper_id === session?.shopperId ? orderPath(order) : '/cart', 303)
})
