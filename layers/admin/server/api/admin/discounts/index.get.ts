import { listDiscounts } from '../../../domain/discounts'
import { readFilter } from '../../../utils/admin'
import { defineRoute } from '#server/utils/errors'
import { useDb } from '#server/utils/shop'

export default defineRoute(event => listDiscounts(useDb(), readFilter(event)))
