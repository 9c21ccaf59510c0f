import { defineRoute } from '#server/define-route'
import { idParam } from '#server/utils/input'
import { useDb } from '#server/utils/shop'
import { savePage } from '#layers/admin/server/domain/pages'
import { PageInput } from '#layers/admin/shared/pages'

export default defineRoute({ body: PageInput }, async (event, readBody) => {
  return savePage(useDb(), await readBody(), idParam(event, 'id'))
})
