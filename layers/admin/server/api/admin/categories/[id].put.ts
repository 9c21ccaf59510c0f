import { saveCategory } from '../../../domain/categories'
import { defineRoute } from '#server/utils/errors'
import { idParam, readInput } from '#server/utils/input'
import { useDb } from '#server/utils/shop'
import { CategoryInput } from '#layers/admin/shared/categories'

export default defineRoute(async event => saveCategory(useDb(), await readInput(event, CategoryInput), idParam(event, 'id')))
