import { defineRoute } from '#server/define-route'
import { quoteRefund } from '#server/domain/fulfilment/record-refund'
import { requireOrder } from '#server/domain/orders/read'
import { idParam } from '#server/utils/input'
import { useDb } from '#server/utils/shop'
import { Refund } from '#shared/schemas/refund'

export default defineRoute({ body: Refund }, async (event, readBody) => {
  const order = await requireOrder(useDb(), idParam(event, 'number'))
  const { amount, tax } = await quoteRefund(useDb(), order, await readBody())
  return { amount, tax }
})
