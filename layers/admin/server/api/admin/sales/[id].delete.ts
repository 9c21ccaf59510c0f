import { idParam } from '#server/utils/input'
import { useDb } from '#server/utils/shop'
import { removeSale } from '#layers/admin/server/domain/sales'

export default defineEventHandler(async (event) => {
  await removeSale(useDb(), idParam(event, 'id'))
  return {}
})
