import { moderateReview } from '#layers/reviews/server/domain/moderate'
import { idParam } from '#server/utils/input'
import { useDb } from '#server/utils/shop'

export default defineEventHandler(event => moderateReview(useDb(), idParam(event, 'id'), { status: 'hidden' }))
