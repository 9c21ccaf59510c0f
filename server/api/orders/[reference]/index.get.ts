import { viewOrder } from '#server/domain/orders/details'
import { withLatestPayment } from '#server/domain/payments/holds'
import { currentLanguage } from '#server/language'
import { orderParam } from '#server/utils/order'
import { useProviders } from '#server/utils/payments'
import { useDb } from '#server/utils/shop'

export default defineEventHandler(async (event) => {
  const order = await withLatestPayment(useDb(), useProviders(), await orderParam(event))
  return viewOrder(useDb(), currentLanguage().locale, order)
})
