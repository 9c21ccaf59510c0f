import { idParam } from '#server/utils/input'
import { useDb } from '#server/utils/shop'
import { removeCategory } from '#layers/admin/server/domain/categories'

export default defineEventHandler(async (event) => {
  await removeCategory(useDb(), idParam(event, 'id'))
  return {}
})
