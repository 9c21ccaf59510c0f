import { cancelOrder } from '#server/domain/fulfilment/manage-order'
import { idParam } from '#server/utils/input'
import { useProviders } from '#server/utils/payments'
import { useDb, useSettings } from '#server/utils/shop'
import { toAdminOrder } from '#layers/admin/server/domain/orders'

export default defineEventHandler(async (event) => {
  const order = await cancelOrder(useDb(), useProviders(), idParam(event, 'number'))
  return toAdminOrder(useDb(), useSettings().locale, order)
})
