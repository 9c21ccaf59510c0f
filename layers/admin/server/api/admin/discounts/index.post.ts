import { defineRoute } from '#server/define-route'
import { useDb } from '#server/utils/shop'
import { saveDiscount } from '#layers/admin/server/domain/discounts'
import { DiscountInput } from '#layers/admin/shared/discounts'

export default defineRoute({ body: DiscountInput }, async (_event, readBody) => {
  return saveDiscount(useDb(), await readBody())
})
