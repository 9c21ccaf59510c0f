import { listCategories } from '../../../domain/categories'
import { defineRoute } from '#server/utils/errors'
import { useDb } from '#server/utils/shop'

export default defineRoute(() => listCategories(useDb()))
