import { defineRoute } from '#server/define-route'
import { quoteCart } from '#server/domain/cart/quote'
import { currentSession } from '#server/utils/session'
import { useDb } from '#server/utils/shop'
import { QuoteRequest } from '#shared/schemas/checkout'

export default defineRoute({ body: QuoteRequest }, async (event, readBody) => {
  const request = await readBody()
  return quoteCart(useDb(), (await currentSession(event))?.shopperId, request)
})
