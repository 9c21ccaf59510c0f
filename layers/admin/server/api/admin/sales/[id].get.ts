import { idParam } from '#server/utils/input'
import { useDb } from '#server/utils/shop'
import { findSale } from '#layers/admin/server/domain/sales'

export default defineEventHandler(event => findSale(useDb(), idParam(event, 'id')))
