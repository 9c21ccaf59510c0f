import { toAdminOrder } from '../../../../domain/orders'
import { shipOrder } from '#server/domain/fulfilment/manage-order'
import { defineRoute } from '#server/utils/errors'
import { idParam, readInput } from '#server/utils/input'
import { useDb, useSettings } from '#server/utils/shop'
import { Shipment } from '#layers/admin/shared/orders'

export default defineRoute(async (event) => {
  const { tracking } = await readInput(event, Shipment)
  return toAdminOrder(useDb(), useSettings().locale, await shipOrder(useDb(), idParam(event, 'number'), tracking))
})
