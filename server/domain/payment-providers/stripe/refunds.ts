import type Stripe from 'stripe'
import { ShopError } from '#shared/errors'
import { explain } from '../../../explain'
import type { OnlineOrder } from '../../payments/provider'
import { intentIdOf } from './notices'

const DISPUTED = 'The buyer has disputed this payment with their bank, which decides whether the money goes back. Answer the dispute in Stripe’s dashboard.'

const REASONS: Record<string, string> = {
  charge_disputed: DISPUTED,
  refund_disputed_payment: DISPUTED,
  charge_not_refundable: 'This payment cannot be refunded the way it came. Repay the buyer yourself.',
}

function refused(reason: string): ShopError {
  return new ShopError('REFUND_REFUSED', `Stripe refused the refund. ${reason} Once the buyer has their money, record that it was repaid elsewhere.`)
}

/** Only a failure that may pass by itself invites another try. */
function explainToMerchant({ errors }: Stripe, error: unknown): ShopError {
  if (error instanceof errors.StripeInvalidRequestError || error instanceof errors.StripeCardError) {
    return refused(REASONS[error.code ?? ''] ?? error.message)
  }
  if (error instanceof errors.StripeAuthenticationError || error instanceof errors.StripePermissionError) {
    return new ShopError('PAYMENT_UNAVAILABLE', 'Stripe does not let the shop’s key make this refund. Check STRIPE_SECRET_KEY.')
  }
  return new ShopError('PAYMENT_UNAVAILABLE', `Stripe did not confirm the refund. It is safe to try again. ${explain(error)}`)
}

export async function refundInFull(stripe: Stripe, order: OnlineOrder): Promise<void> {
  let refund: Stripe.Refund
  try {
    const session = await stripe.checkout.sessions.retrieve(order.payment_reference ?? '')
    // The SDK's own key covers its retries. A fixed one would have Stripe repeat a refusal for a day.
    refund = await stripe.refunds.create({ payment_intent: intentIdOf(session), metadata: { payment_key: order.payment_key } })
  }
  catch (error) {
    if (error instanceof stripe.errors.StripeError && error.code === 'charge_already_refunded') return
    throw explainToMerchant(stripe, error)
  }
  if (refund.status === 'failed' || refund.status === 'canceled') {
    throw refused(`Its status is “${refund.status}”${refund.failure_reason ? `, for the reason “${refund.failure_reason}”` : ''}.`)
  }
}
