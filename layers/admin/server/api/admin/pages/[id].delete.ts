import { idParam } from '#server/utils/input'
import { useDb } from '#server/utils/shop'
import { removePage } from '#layers/admin/server/domain/pages'

export default defineEventHandler(async (event) => {
  await removePage(useDb(), idParam(event, 'id'))
  return {}
})
