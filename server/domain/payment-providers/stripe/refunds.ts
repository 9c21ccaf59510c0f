import type Stripe from 'stripe'
import { ShopError } from '#shared/errors'
import { explain } from '../../../explain'
import type { OnlineOrder } from '../../payments/provider'
import { intentIdOf } from './notices'

const DISPUTED = 'The buyer has disputed this payment with their bank, which decides whether the money goes back. '
  + 'Answer the dispute in Stripe’s dashboard.'

const REASONS: Record<string, string> = {
  charge_disputed: DISPUTED,
  refund_disputed_payment: DISPUTED,
  charge_not_refundable: 'This payment cannot be refunded the way it came. Repay the buyer yourself.',
}

function refused(reason: string): ShopError {
  const nextStep = 'Once the buyer has their money, record that it was repaid elsewhere.'
  return new ShopError('REFUND_REFUSED', `Stripe refused the refund. ${reason} ${nextStep}`)
}

/** The message suggests a retry only for a failure that may be temporary. */
function explainToMerchant({ errors }: Stripe, error: unknown): ShopError {
  if (error instanceof errors.StripeInvalidRequestError || error instanceof errors.StripeCardError) {
    return refused(REASONS[error.code ?? ''] ?? error.message)
  }
  if (error instanceof errors.StripeAuthenticationError || error instanceof errors.StripePermissionError) {
    const message = 'Stripe does not let the shop’s key make this refund. Check STRIPE_SECRET_KEY.'
    return new ShopError('PAYMENT_UNAVAILABLE', message)
  }
  const message = `Stripe did not confirm the refund. It is safe to try again. ${explain(error)}`
  return new ShopError('PAYMENT_UNAVAILABLE', message)
}

export async function refundInFull(stripe: Stripe, order: OnlineOrder): Promise<void> {
  let refund: Stripe.Refund
  try {
    const session = await stripe.checkout.sessions.retrieve(order.payment_reference ?? '')
    // The SDK adds an idempotency key for its retries. With a fixed key, Stripe would repeat a refusal for a day.
    refund = await stripe.refunds.create({
      payment_intent: intentIdOf(session),
      metadata: { payment_key: order.payment_key },
    })
  }
  catch (error) {
    if (error instanceof stripe.errors.StripeError && error.code === 'charge_already_refunded') return
    throw explainToMerchant(stripe, error)
  }
  if (refund.status === 'failed' || refund.status === 'canceled') {
    const cause = refund.failure_reason ? `, for the reason “${refund.failure_reason}”` : ''
    throw refused(`Its status is “${refund.status}”${cause}.`)
  }
}
