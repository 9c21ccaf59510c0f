import { toAdminOrder } from '../../../../domain/orders'
import { refundOrder } from '#server/domain/fulfilment/manage-order'
import { defineRoute } from '#server/utils/errors'
import { idParam, readInput } from '#server/utils/input'
import { useProviders } from '#server/utils/payments'
import { useDb, useSettings } from '#server/utils/shop'
import { Refund } from '#shared/schemas/refund'

export default defineRoute(async (event) => {
  const refund = await readInput(event, Refund)
  const order = await refundOrder(useDb(), useProviders(), idParam(event, 'number'), refund)
  return toAdminOrder(useDb(), useSettings().locale, order)
})
