import { moderateReview } from '#layers/reviews/server/domain/moderate'
import { Reply } from '#layers/reviews/shared/schemas'
import { defineRoute } from '#server/define-route'
import { idParam } from '#server/utils/input'
import { useDb } from '#server/utils/shop'

export default defineRoute({ body: Reply }, async (event, readBody) => {
  const { text } = await readBody()
  return moderateReview(useDb(), idParam(event, 'id'), { reply: text || null })
})
