import { idParam } from '#server/utils/input'
import { useDb } from '#server/utils/shop'
import { findDiscount } from '#layers/admin/server/domain/discounts'

export default defineEventHandler(event => findDiscount(useDb(), idParam(event, 'id')))
