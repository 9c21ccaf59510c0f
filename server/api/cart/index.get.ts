import { readCart } from '#server/domain/cart/read'
import { currentSession } from '#server/utils/session'
import { useDb } from '#server/utils/shop'

export default defineEventHandler(async event => readCart(useDb(), (await currentSession(event))?.shopperId))
