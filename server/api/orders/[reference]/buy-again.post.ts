import { buyAgain } from '#server/domain/orders/buy-again'
import { localHref } from '#server/language'
import { textParam } from '#server/utils/input'
import { orderParam } from '#server/utils/order'
import { ensureSession } from '#server/utils/session'
import { useDb } from '#server/utils/shop'
import { writeShortfalls } from '#shared/shortfalls'

export default defineEventHandler(async (event) => {
  const order = await orderParam(event)
  const leftOut = await buyAgain(useDb(), (await ensureSession(event)).shopperId, order.number)
  const redirectUrl = `/orders/${textParam(event, 'reference')}?leftOut=${writeShortfalls(leftOut)}#buy-again`
  return { leftOut, redirectUrl: localHref(redirectUrl) }
})
