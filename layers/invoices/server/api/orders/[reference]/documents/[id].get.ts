import { isOrderNumber } from '#server/domain/orders/read'
import { currentLanguage } from '#server/language'
import { idParam, textParam } from '#server/utils/input'
import { orderParam } from '#server/utils/order'
import { currentSession } from '#server/utils/session'
import { useDb } from '#server/utils/shop'
import { viewDocument } from '#layers/invoices/server/domain/read'

// For whoever may see the order: its buyer, and the administrators.
export default defineEventHandler(async (event) => {
  const reference = textParam(event, 'reference')
  const isAdmin = (await currentSession(event))?.user?.role === 'admin'
  const number = isAdmin && isOrderNumber(reference) ? Number(reference) : (await orderParam(event)).number
  return viewDocument(useDb(), currentLanguage().locale, number, idParam(event, 'id'))
})
