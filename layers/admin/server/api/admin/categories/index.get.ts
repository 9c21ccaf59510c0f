import { useDb } from '#server/utils/shop'
import { listCategories } from '#layers/admin/server/domain/categories'

export default defineEventHandler(() => listCategories(useDb()))
