import { toAdminOrder } from '../../../../domain/orders'
import { markPaid } from '#server/domain/fulfilment/manage-order'
import { defineRoute } from '#server/utils/errors'
import { idParam } from '#server/utils/input'
import { useDb, useSettings } from '#server/utils/shop'

export default defineRoute(async (event) => {
  const order = await markPaid(useDb(), idParam(event, 'number'))
  return toAdminOrder(useDb(), useSettings().locale, order)
})
