import { defineRoute } from '#server/define-route'
import { requireOrder } from '#server/domain/orders/read'
import { idParam } from '#server/utils/input'
import { useDb } from '#server/utils/shop'
import { warnOfAddress } from '#layers/admin/server/domain/orders/correct'
import { Correction } from '#layers/admin/shared/orders'

export default defineRoute({ body: Correction }, async (event, readBody) => {
  const order = await requireOrder(useDb(), idParam(event, 'number'))
  return { warnings: await warnOfAddress(useDb(), order, (await readBody()).address) }
})
