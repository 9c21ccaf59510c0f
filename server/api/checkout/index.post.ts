import { defineRoute } from '#server/define-route'
import { newToken } from '#server/domain/accounts/tokens'
import { placeOrder } from '#server/domain/checkout/place-order'
import { t } from '#server/language'
import { useProviders } from '#server/utils/payments'
import { ensureSession } from '#server/utils/session'
import { useDb } from '#server/utils/shop'
import { throttle } from '#server/utils/throttle'
import { TypedCheckoutDetails } from '#shared/schemas/address-forms'
import { CheckoutDetails, CheckoutHeaders } from '#shared/schemas/checkout'
import { parseInput } from '#shared/schemas/parse'

export default defineRoute({ body: CheckoutDetails, pageBody: TypedCheckoutDetails }, async (event, readBody) => {
  const details = await readBody()
  const key = parseInput(CheckoutHeaders, getHeaders(event), t)['idempotency-key'] || newToken()
  const buyer = await ensureSession(event)
  return throttle(event, 'checkout', buyer.shopperId, () => placeOrder(useDb(), useProviders(), buyer, details, key))
})
