import { useDb } from '#server/utils/shop'
import { listDiscounts } from '#layers/admin/server/domain/discounts'
import { readFilter } from '#layers/admin/server/utils/admin'

export default defineEventHandler(event => listDiscounts(useDb(), readFilter(event)))
