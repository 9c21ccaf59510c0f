import { findDiscount } from '../../../domain/discounts'
import { defineRoute } from '#server/utils/errors'
import { idParam } from '#server/utils/input'
import { useDb } from '#server/utils/shop'

export default defineRoute(event => findDiscount(useDb(), idParam(event, 'id')))
