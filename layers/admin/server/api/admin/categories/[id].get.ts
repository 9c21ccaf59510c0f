import { findCategory } from '../../../domain/categories'
import { defineRoute } from '#server/utils/errors'
import { idParam } from '#server/utils/input'
import { useDb } from '#server/utils/shop'

export default defineRoute(event => findCategory(useDb(), idParam(event, 'id')))
