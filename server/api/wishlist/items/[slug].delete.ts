import { removeWish } from '#server/domain/wishlist/wishlist'
import { textParam } from '#server/utils/input'
import { ensureSession } from '#server/utils/session'
import { useDb } from '#server/utils/shop'

export default defineEventHandler(async (event) => {
  const { shopperId } = await ensureSession(event)
  return removeWish(useDb(), shopperId, textParam(event, 'slug'))
})
