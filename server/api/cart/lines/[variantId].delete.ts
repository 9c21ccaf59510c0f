import { setQuantity } from '#server/domain/cart/lines'
import { idParam } from '#server/utils/input'
import { ensureSession } from '#server/utils/session'
import { useDb } from '#server/utils/shop'

export default defineEventHandler(async (event) => {
  const { shopperId } = await ensureSession(event)
  return setQuantity(useDb(), shopperId, idParam(event, 'variantId'), 0)
})
