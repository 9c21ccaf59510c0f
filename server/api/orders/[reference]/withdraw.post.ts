import { defineRoute } from '#server/define-route'
import { withdrawFromOrder } from '#server/domain/fulfilment/withdraw'
import { viewOrder } from '#server/domain/orders/details'
import { currentLanguage } from '#server/language'
import { orderParam } from '#server/utils/order'
import { useDb } from '#server/utils/shop'
import { Withdrawal } from '#shared/schemas/checkout'

export default defineRoute({ body: Withdrawal }, async (event, readBody) => {
  const { number } = await orderParam(event)
  return viewOrder(useDb(), currentLanguage().locale, await withdrawFromOrder(useDb(), number, await readBody()))
})
