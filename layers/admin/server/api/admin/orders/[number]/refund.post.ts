import { defineRoute } from '#server/define-route'
import { refundOrder } from '#server/domain/fulfilment/refund'
import { idParam } from '#server/utils/input'
import { useProviders } from '#server/utils/payments'
import { useDb } from '#server/utils/shop'
import { Refund } from '#shared/schemas/refund'
import { callerOf, replyWithOrder } from '#layers/admin/server/utils/orders'

export default defineRoute({ body: Refund }, async (event, readBody) => {
  const caller = await callerOf(event)
  return replyWithOrder(await refundOrder(useDb(), useProviders(), idParam(event, 'number'), await readBody(), caller))
})
