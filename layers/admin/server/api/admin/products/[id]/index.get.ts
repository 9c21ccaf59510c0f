import { idParam } from '#server/utils/input'
import { useDb } from '#server/utils/shop'
import { findAdminProduct } from '#layers/admin/server/domain/products/find'

export default defineEventHandler(event => findAdminProduct(useDb(), idParam(event, 'id')))
