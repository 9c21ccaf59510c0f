import { reviewsForMerchant } from '#layers/reviews/server/domain/read'
import { STATUSES } from '#layers/reviews/shared/types'
import { readListQuery } from '#server/utils/input'
import { useDb } from '#server/utils/shop'
import { readPage } from '#shared/listing-query'

// The root's server/middleware/4.admin.ts guards every route below /api/admin.
export default defineEventHandler((event) => {
  const query = readListQuery(event)
  return reviewsForMerchant(useDb(), STATUSES.find(status => status === query.status), readPage(query.page))
})
