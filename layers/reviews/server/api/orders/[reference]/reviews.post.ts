import { writeReview } from '#layers/reviews/server/domain/write'
import { NewReview } from '#layers/reviews/shared/schemas'
import { defineRoute } from '#server/define-route'
import { orderParam } from '#server/utils/order'
import { useDb } from '#server/utils/shop'

export default defineRoute({ body: NewReview }, async (event, readBody) => {
  const order = await orderParam(event)
  return writeReview(useDb(), order.number, await readBody())
})
