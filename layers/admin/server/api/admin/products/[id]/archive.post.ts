import { idParam } from '#server/utils/input'
import { useDb } from '#server/utils/shop'
import { archiveProduct } from '#layers/admin/server/domain/products/save'

export default defineEventHandler(event => archiveProduct(useDb(), idParam(event, 'id')))
