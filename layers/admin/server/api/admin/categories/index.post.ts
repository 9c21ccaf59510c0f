import { defineRoute } from '#server/define-route'
import { useDb } from '#server/utils/shop'
import { saveCategory } from '#layers/admin/server/domain/categories'
import { CategoryInput } from '#layers/admin/shared/categories'

export default defineRoute({ body: CategoryInput }, async (_event, readBody) => {
  return saveCategory(useDb(), await readBody())
})
