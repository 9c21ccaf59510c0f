import { saveDiscount } from '../../../domain/discounts'
import { defineRoute } from '#server/utils/errors'
import { readInput } from '#server/utils/input'
import { useDb } from '#server/utils/shop'
import { DiscountInput } from '#layers/admin/shared/discounts'

export default defineRoute(async event => saveDiscount(useDb(), await readInput(event, DiscountInput)))
