import { readWishlist } from '#server/domain/wishlist/wishlist'
import { currentSession } from '#server/utils/session'
import { useDb } from '#server/utils/shop'

export default defineEventHandler(async event => readWishlist(useDb(), (await currentSession(event))?.shopperId))
