import { idParam } from '#server/utils/input'
import { useDb } from '#server/utils/shop'
import { findCategory } from '#layers/admin/server/domain/categories'

export default defineEventHandler(event => findCategory(useDb(), idParam(event, 'id')))
