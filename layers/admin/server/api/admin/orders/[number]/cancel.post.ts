import { cancelOrder } from '#server/domain/fulfilment/manage-order'
import { idParam } from '#server/utils/input'
import { useProviders } from '#server/utils/payments'
import { useDb } from '#server/utils/shop'
import { actorOf, replyWithOrder } from '#layers/admin/server/utils/orders'

export default defineEventHandler(async (event) => {
  return replyWithOrder(await cancelOrder(useDb(), useProviders(), idParam(event, 'number'), await actorOf(event)))
})
