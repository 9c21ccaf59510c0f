import { defineRoute } from '#server/define-route'
import { refundOrder } from '#server/domain/fulfilment/manage-order'
import { idParam } from '#server/utils/input'
import { useProviders } from '#server/utils/payments'
import { useDb, useSettings } from '#server/utils/shop'
import { Refund } from '#shared/schemas/refund'
import { toAdminOrder } from '#layers/admin/server/domain/orders'

export default defineRoute({ body: Refund }, async (event, readBody) => {
  const refund = await readBody()
  const order = await refundOrder(useDb(), useProviders(), idParam(event, 'number'), refund)
  return toAdminOrder(useDb(), useSettings().locale, order)
})
