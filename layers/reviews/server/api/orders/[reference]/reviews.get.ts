import { reviewsOfOrder } from '#layers/reviews/server/domain/write'
import { orderParam } from '#server/utils/order'
import { useDb } from '#server/utils/shop'

export default defineEventHandler(async event => reviewsOfOrder(useDb(), await orderParam(event)))
