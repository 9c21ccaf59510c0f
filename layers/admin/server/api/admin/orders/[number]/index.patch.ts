import { defineRoute } from '#server/define-route'
import { idParam } from '#server/utils/input'
import { useDb } from '#server/utils/shop'
import { correctOrder } from '#layers/admin/server/domain/orders/correct'
import { actorOf, replyWithOrder } from '#layers/admin/server/utils/orders'
import { Correction } from '#layers/admin/shared/orders'

export default defineRoute({ body: Correction }, async (event, readBody) => {
  const correction = await readBody()
  const { order, warnings } = await correctOrder(useDb(), idParam(event, 'number'), correction, await actorOf(event))
  return { ...await replyWithOrder(order), warnings }
})
