import { defineRoute } from '#server/define-route'
import { shipOrder } from '#server/domain/fulfilment/ship'
import { idParam } from '#server/utils/input'
import { useDb } from '#server/utils/shop'
import { callerOf, replyWithOrder } from '#layers/admin/server/utils/orders'
import { Shipment } from '#layers/admin/shared/orders'

export default defineRoute({ body: Shipment }, async (event, readBody) => {
  return replyWithOrder(await shipOrder(useDb(), idParam(event, 'number'), await readBody(), await callerOf(event)))
})
