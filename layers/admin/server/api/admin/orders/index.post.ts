import { defineRoute } from '#server/define-route'
import { newToken } from '#server/domain/accounts/tokens'
import { useDb } from '#server/utils/shop'
import { enterOrder } from '#layers/admin/server/domain/orders/enter'
import { callerOf, replyWithOrder } from '#layers/admin/server/utils/orders'
import { EnteredOrder } from '#layers/admin/shared/orders'

export default defineRoute({ body: EnteredOrder }, async (event, readBody) => {
  const { actor, key = newToken() } = await callerOf(event)
  return replyWithOrder(await enterOrder(useDb(), await readBody(), key, actor))
})
