import { defineRoute } from '#server/define-route'
import { useDb } from '#server/utils/shop'
import { quoteDraft } from '#layers/admin/server/domain/orders/enter'
import { OrderDraft } from '#layers/admin/shared/orders'

export default defineRoute({ body: OrderDraft }, async (_event, readBody) => {
  return (await quoteDraft(useDb(), await readBody())).quote
})
