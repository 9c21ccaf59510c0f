import { defineRoute } from '#server/define-route'
import { idParam } from '#server/utils/input'
import { useDb } from '#server/utils/shop'
import { addNote } from '#layers/admin/server/domain/orders/correct'
import { actorOf, replyWithOrder } from '#layers/admin/server/utils/orders'
import { OrderNote } from '#layers/admin/shared/orders'

export default defineRoute({ body: OrderNote }, async (event, readBody) => {
  const { text } = await readBody()
  return replyWithOrder(await addNote(useDb(), idParam(event, 'number'), text, await actorOf(event)))
})
