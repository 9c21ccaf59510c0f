import { toAdminOrder } from '../../../../domain/orders'
import { cancelOrder } from '#server/domain/fulfilment/manage-order'
import { defineRoute } from '#server/utils/errors'
import { idParam } from '#server/utils/input'
import { useProviders } from '#server/utils/payments'
import { useDb, useSettings } from '#server/utils/shop'

export default defineRoute(async (event) => {
  const order = await cancelOrder(useDb(), useProviders(), idParam(event, 'number'))
  return toAdminOrder(useDb(), useSettings().locale, order)
})
