import { readLeftOut } from '#server/domain/cart/left-out'
import { wishedProducts } from '#server/domain/wishlist/wishlist'
import { currentSession } from '#server/utils/session'
import { useDb } from '#server/utils/shop'

export default defineEventHandler(async (event) => {
  const shopperId = (await currentSession(event))?.shopperId
  return { items: await wishedProducts(useDb(), shopperId), ...await readLeftOut(useDb(), shopperId, 'wishlist') }
})
