import { markPaid } from '#server/domain/fulfilment/manage-order'
import { idParam } from '#server/utils/input'
import { useDb, useSettings } from '#server/utils/shop'
import { toAdminOrder } from '#layers/admin/server/domain/orders'

export default defineEventHandler(async (event) => {
  const order = await markPaid(useDb(), idParam(event, 'number'))
  return toAdminOrder(useDb(), useSettings().locale, order)
})
