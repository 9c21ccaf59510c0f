import { idParam } from '#server/utils/input'
import { useDb } from '#server/utils/shop'
import { removeRedirect } from '#layers/admin/server/domain/redirects'

export default defineEventHandler(async (event) => {
  await removeRedirect(useDb(), idParam(event, 'id'))
  return {}
})
