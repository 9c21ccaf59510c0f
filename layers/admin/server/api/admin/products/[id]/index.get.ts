import { findAdminProduct } from '../../../../domain/products/find'
import { defineRoute } from '#server/utils/errors'
import { idParam } from '#server/utils/input'
import { useDb } from '#server/utils/shop'

export default defineRoute(event => findAdminProduct(useDb(), idParam(event, 'id')))
