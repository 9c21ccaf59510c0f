import { defineRoute } from '#server/define-route'
import { idParam } from '#server/utils/input'
import { useDb } from '#server/utils/shop'
import { mergeCategories } from '#layers/admin/server/domain/merge-categories'
import { CategoryMerge } from '#layers/admin/shared/categories'

export default defineRoute({ body: CategoryMerge }, async (event, readBody) => {
  return mergeCategories(useDb(), idParam(event, 'id'), (await readBody()).into)
})
