import { requireOrder } from '#server/domain/orders/read'
import { idParam } from '#server/utils/input'
import { useDb, useSettings } from '#server/utils/shop'
import { toAdminOrder } from '#layers/admin/server/domain/orders'

export default defineEventHandler(async (event) => {
  const order = await requireOrder(useDb(), idParam(event, 'number'))
  return toAdminOrder(useDb(), useSettings().locale, order)
})
