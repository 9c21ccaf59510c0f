import { defineRoute } from '#server/define-route'
import { idParam } from '#server/utils/input'
import { useDb } from '#server/utils/shop'
import { saveDiscount } from '#layers/admin/server/domain/discounts'
import { DiscountInput } from '#layers/admin/shared/discounts'

export default defineRoute({ body: DiscountInput }, async (event, readBody) => {
  return saveDiscount(useDb(), await readBody(), idParam(event, 'id'))
})
