import { defineRoute } from '#server/define-route'
import { shipOrder } from '#server/domain/fulfilment/manage-order'
import { idParam } from '#server/utils/input'
import { useDb, useSettings } from '#server/utils/shop'
import { toAdminOrder } from '#layers/admin/server/domain/orders'
import { Shipment } from '#layers/admin/shared/orders'

export default defineRoute({ body: Shipment }, async (event, readBody) => {
  const { tracking } = await readBody()
  return toAdminOrder(useDb(), useSettings().locale, await shipOrder(useDb(), idParam(event, 'number'), tracking))
})
