import { defineRoute } from '#server/define-route'
import { setQuantity } from '#server/domain/cart/lines'
import { idParam } from '#server/utils/input'
import { ensureSession } from '#server/utils/session'
import { useDb } from '#server/utils/shop'
import { LineQuantity } from '#shared/schemas/cart'

export default defineRoute({ body: LineQuantity }, async (event, readBody) => {
  const { quantity } = await readBody()
  const { shopperId } = await ensureSession(event)
  return setQuantity(useDb(), shopperId, idParam(event, 'variantId'), quantity)
})
