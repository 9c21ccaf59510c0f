import { quoteCart } from '#server/domain/cart/quote'
import { t } from '#server/language'
import { currentSession } from '#server/utils/session'
import { useDb } from '#server/utils/shop'
import { QuoteRequest } from '#shared/schemas/checkout'
import { parseInput } from '#shared/schemas/parse'

// The page's way to a quote. A POST during SSR would be refused when the buyer arrives from another site.
export default defineEventHandler(async (event) => {
  const { shippingMethod, ...address } = getQuery(event)
  const request = parseInput(QuoteRequest, { address, shippingMethod }, t)
  return quoteCart(useDb(), (await currentSession(event))?.shopperId, request)
})
