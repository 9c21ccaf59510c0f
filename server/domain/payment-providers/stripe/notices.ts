import type Stripe from 'stripe'
import type { Notice } from '../../payments/provider'
import { fromStripeAmount } from './amounts'

export function intentIdOf({ payment_intent: intent }: Stripe.Checkout.Session | Stripe.Refund): string | undefined {
  return typeof intent === 'string' ? intent : intent?.id
}

export function noticeOfSession(session: Stripe.Checkout.Session): Notice {
  const key = session.client_reference_id ?? ''
  if (session.payment_status === 'paid') {
    const currency = session.currency?.toUpperCase() ?? ''
    const amount = fromStripeAmount(session.amount_total ?? 0, currency)
    return { key, charge: intentIdOf(session), outcome: 'paid', amount, currency }
  }
  if (session.status !== 'complete') return { key, outcome: session.status === 'expired' ? 'expired' : 'open' }

  // Complete but unpaid means a delayed method, such as a bank debit. Only the PaymentIntent shows if it has failed.
  const intent = typeof session.payment_intent === 'string' ? null : session.payment_intent
  const failed = intent?.status === 'requires_payment_method' || intent?.status === 'canceled'
  return { key, outcome: failed ? 'failed' : 'processing' }
}

export function noticeOfEvent(event: Stripe.Event): Notice | null {
  switch (event.type) {
    case 'checkout.session.completed':
    case 'checkout.session.async_payment_succeeded':
    case 'checkout.session.expired':
      return noticeOfSession(event.data.object)
    case 'checkout.session.async_payment_failed':
      return { key: event.data.object.client_reference_id ?? '', outcome: 'failed' }
    case 'refund.failed': {
      // Only a refund that the shop made has the payment key. One from Stripe's dashboard has only the PaymentIntent.
      const refund = event.data.object
      const key = refund.metadata?.payment_key ?? ''
      const amount = refund.amount && fromStripeAmount(refund.amount, refund.currency.toUpperCase())
      const partKey = refund.metadata?.refund_key
      return { key, charge: intentIdOf(refund), outcome: 'refund_failed', refund: refund.id, amount, partKey }
    }
    default:
      return null
  }
}
