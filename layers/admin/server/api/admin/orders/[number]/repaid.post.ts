import { recordRepayment } from '#server/domain/fulfilment/record-refund'
import { idParam } from '#server/utils/input'
import { useDb } from '#server/utils/shop'
import { actorOf, replyWithOrder } from '#layers/admin/server/utils/orders'

export default defineEventHandler(async (event) => {
  return replyWithOrder(await recordRepayment(useDb(), idParam(event, 'number'), await actorOf(event)))
})
