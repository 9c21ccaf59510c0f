import { defineRoute } from '#server/define-route'
import { addWish } from '#server/domain/wishlist/wishlist'
import { ensureSession } from '#server/utils/session'
import { useDb } from '#server/utils/shop'
import { NewWish } from '#shared/schemas/catalog'

export default defineRoute({ body: NewWish }, async (event, readBody) => {
  const { slug } = await readBody()
  const { shopperId } = await ensureSession(event)
  return addWish(useDb(), shopperId, slug)
})
