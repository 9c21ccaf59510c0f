import { orderPath } from '#server/domain/orders/read'
import { giveUpPayment } from '#server/domain/payments/holds'
import { localHref } from '#server/language'
import { orderParam } from '#server/utils/order'
import { useProviders } from '#server/utils/payments'
import { useDb } from '#server/utils/shop'
import { CART_RETURNED } from '#shared/paths'

export default defineEventHandler(async (event) => {
  const order = await giveUpPayment(useDb(), useProviders(), await orderParam(event))
  return { redirectUrl: localHref(order.payment_state === 'lapsed' ? CART_RETURNED : orderPath(order)) }
})
