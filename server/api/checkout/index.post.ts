import { newToken } from '#server/domain/accounts/tokens'
import { placeOrder } from '#server/domain/checkout/place-order'
import { defineRoute } from '#server/utils/errors'
import { readInput } from '#server/utils/input'
import { useProviders } from '#server/utils/payments'
import { ensureSession } from '#server/utils/session'
import { useDb } from '#server/utils/shop'
import { throttle } from '#server/utils/throttle'
import { isFromPage } from '#server/utils/visit'
import { TypedCheckoutDetails } from '#shared/schemas/address-forms'
import { CheckoutDetails, CheckoutHeaders } from '#shared/schemas/checkout'
import { parseInput } from '#shared/schemas/parse'

export default defineRoute(async (event) => {
  const details = await readInput(event, isFromPage(event) ? TypedCheckoutDetails : CheckoutDetails)
  const key = parseInput(CheckoutHeaders, getHeaders(event))['idempotency-key'] || newToken()
  const buyer = await ensureSession(event)
  return throttle(event, 'checkout', buyer.shopperId, () => placeOrder(useDb(), useProviders(), buyer, details, key))
})
