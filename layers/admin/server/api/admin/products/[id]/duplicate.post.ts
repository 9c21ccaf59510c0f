import { idParam } from '#server/utils/input'
import { useDb } from '#server/utils/shop'
import { duplicateProduct } from '#layers/admin/server/domain/products/duplicate'

export default defineEventHandler(event => duplicateProduct(useDb(), idParam(event, 'id')))
