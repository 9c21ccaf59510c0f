import { removePage } from '../../../domain/pages'
import { defineRoute } from '#server/utils/errors'
import { idParam } from '#server/utils/input'
import { useDb } from '#server/utils/shop'

export default defineRoute(async (event) => {
  await removePage(useDb(), idParam(event, 'id'))
  return {}
})
