import { toAdminOrder } from '../../../../domain/orders'
import { requireOrder } from '#server/domain/orders/read'
import { defineRoute } from '#server/utils/errors'
import { idParam } from '#server/utils/input'
import { useDb, useSettings } from '#server/utils/shop'

export default defineRoute(async (event) => {
  const order = await requireOrder(useDb(), idParam(event, 'number'))
  return toAdminOrder(useDb(), useSettings().locale, order)
})
