import type Stripe from 'stripe'
import { ShopError } from '#shared/errors'
import { msg } from '#shared/messages'
import { explain } from '../../../explain'
import { t } from '../../../language'
import { moneyInMessage } from '../../../message-locale'
import type { OnlineOrder, PartRefund } from '../../payments/provider'
import { stripeStep, toStripeAmount } from './amounts'
import { intentIdOf } from './notices'

/** Stripe remembers an idempotency key for at least 24 hours. */
const KEY_KEPT_MS = 23 * 60 * 60 * 1000

const DISPUTED = msg('The buyer has disputed this payment with their bank, which decides whether the money goes back. '
  + 'Answer the dispute in Stripe’s dashboard.')

const REASONS: Record<string, string> = {
  charge_disputed: DISPUTED,
  refund_disputed_payment: DISPUTED,
  charge_not_refundable: msg('This payment cannot be refunded the way it came. Repay the buyer yourself.'),
}

function refused(reason: string): ShopError {
  const nextStep = t('Once the buyer has their money, record that it was repaid elsewhere.')
  return new ShopError('REFUND_REFUSED', `${t('Stripe refused the refund.')} ${reason} ${nextStep}`)
}

/** The message suggests a retry only for a failure that may be temporary. */
function explainToMerchant({ errors }: Stripe, error: unknown): ShopError {
  if (error instanceof errors.StripeInvalidRequestError || error instanceof errors.StripeCardError) {
    return refused(t(REASONS[error.code ?? ''] ?? error.message))
  }
  if (error instanceof errors.StripeAuthenticationError || error instanceof errors.StripePermissionError) {
    const message = t('Stripe does not let the shop’s key make this refund. Check STRIPE_SECRET_KEY.')
    return new ShopError('PAYMENT_UNAVAILABLE', message)
  }
  const message = `${t('Stripe did not confirm the refund. It is safe to try again.')} ${explain(error)}`
  return new ShopError('PAYMENT_UNAVAILABLE', message)
}

/** The id of the order's PaymentIntent. */
export async function findPayment(stripe: Stripe, order: OnlineOrder): Promise<string | undefined> {
  return stripe.checkout.sessions.retrieve(order.payment_reference ?? '')
    .then(intentIdOf, (error: unknown) => Promise.reject(explainToMerchant(stripe, error)))
}

/** `mayBeSent` says that an earlier try may have made the refund, which a key without the right cannot rule out. */
async function awaitRefund(stripe: Stripe, request: Promise<Stripe.Refund>, mayBeSent = false): Promise<void> {
  const refund = await request.catch((error: unknown) => {
    if (error instanceof stripe.errors.StripeError && error.code === 'charge_already_refunded') return null
    const isForbidden = error instanceof stripe.errors.StripePermissionError && !mayBeSent
    throw isForbidden ? refused(t('STRIPE_SECRET_KEY lacks the right to refund.')) : explainToMerchant(stripe, error)
  })
  if (refund?.status === 'failed' || refund?.status === 'canceled') {
    const { status, failure_reason: reason } = refund
    throw refused(reason
      ? t('Its status is “{status}”, for the reason “{reason}”.', { status, reason })
      : t('Its status is “{status}”.', { status }))
  }
}

export async function refundInFull(stripe: Stripe, order: OnlineOrder): Promise<void> {
  const payment_intent = await findPayment(stripe, order)
  // A whole payment cannot go back twice, so it needs no fixed key. With one, Stripe would repeat a failure for a day.
  await awaitRefund(stripe, stripe.refunds.create({ payment_intent, metadata: { payment_key: order.payment_key } }))
}

/** The refund that an earlier try made, whose answer was lost. */
async function findEarlierTry(
  stripe: Stripe,
  payment_intent: string | undefined,
  { key, firstTriedAt }: PartRefund,
): Promise<Stripe.Refund | undefined> {
  if (firstTriedAt === undefined) return undefined
  try {
    const refunds = await stripe.refunds.list({ payment_intent, limit: 100 }).autoPagingToArray({ limit: 10_000 })
    return refunds.find(refund => refund.metadata?.refund_key === key)
  }
  catch (error) {
    if (Date.now() - firstTriedAt < KEY_KEPT_MS) return undefined
    const message = `${t('Stripe did not say whether it made the refund.')} ${explain(error)}`
    throw new ShopError('PAYMENT_UNAVAILABLE', message)
  }
}

export async function refundInPart(stripe: Stripe, order: OnlineOrder, part: PartRefund): Promise<void> {
  const amount = toStripeAmount(part.amount, order.currency)
  if (amount === null) {
    const step = moneyInMessage(stripeStep(order.currency) ?? 1, order.currency)
    throw refused(t('It takes only amounts in steps of {step}. Refund such an amount, or repay the buyer yourself.',
      { step }))
  }
  const payment_intent = await findPayment(stripe, order)
  const earlier = await findEarlierTry(stripe, payment_intent, part)
  const metadata = { payment_key: order.payment_key, refund_key: part.key }
  const request = earlier
    ? Promise.resolve(earlier)
    : stripe.refunds.create({ payment_intent, amount, metadata }, { idempotencyKey: `refund-${part.key}` })
  await awaitRefund(stripe, request, part.firstTriedAt !== undefined)
}
