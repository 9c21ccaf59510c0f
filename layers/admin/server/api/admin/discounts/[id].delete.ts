import { idParam } from '#server/utils/input'
import { useDb } from '#server/utils/shop'
import { removeDiscount } from '#layers/admin/server/domain/discounts'

export default defineEventHandler(async (event) => {
  await removeDiscount(useDb(), idParam(event, 'id'))
  return {}
})
