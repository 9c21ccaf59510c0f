import type Stripe from 'stripe'
import { fieldError, ShopError } from '#shared/errors'
import { hrefIn } from '#shared/languages'
import { msg } from '#shared/messages'
import { chooseLanguage, type Language } from '../../../catalogs'
import { currentLanguage, t } from '../../../language'
import { log } from '../../../log'
import type { Settings } from '../../../settings'
import { orderPath } from '../../orders/read'
import type { Notice, OnlineOrder, Provider } from '../../payments/provider'
import { stripeStep, toStripeAmount } from './amounts'
import { stripeLocale } from './locale'
import { noticeOfEvent, noticeOfSession } from './notices'
import { findPayment, refundInFull, refundInPart } from './refunds'
import { readStripeSettings, type StripeSettings } from './settings'

async function connect({ secretKey, apiUrl }: StripeSettings): Promise<Stripe> {
  const { default: Client } = await import('stripe')
  const url = apiUrl ? new URL(apiUrl) : null
  const protocol = url?.protocol === 'http:' ? 'http' : 'https'
  const standIn = url && { protocol, host: url.hostname, port: url.port || (protocol === 'http' ? 80 : 443) } as const
  return new Client(secretKey, { timeout: 10_000, maxNetworkRetries: 2, telemetry: false, ...standIn })
}

function cannotTake(reason: string): ShopError {
  return fieldError('PAYMENT_REFUSED', 'paymentMethod', `${reason} ${t('Choose another way to pay.')}`)
}

function lineName({ t }: Language, shop: string, number: number): string {
  return t('{shop} order {number}', { shop, number })
}

/** Must return the same parameters on every retry for one order, or Stripe refuses the idempotency key. */
function sessionFor(order: OnlineOrder, { siteUrl, shopName }: Settings): Stripe.Checkout.SessionCreateParams {
  const amount = toStripeAmount(order.total, order.currency)
  if (amount === null) throw cannotTake(t('This total cannot be paid online.'))
  // The order's language, since a retry may come in another.
  const language = chooseLanguage(currentLanguage().shop, order.language)
  const name = lineName(language, shopName, order.number)
  return {
    mode: 'payment',
    // One line for the whole order, so that Stripe has no sum of its own to round.
    line_items: [{
      quantity: 1,
      price_data: { currency: order.currency.toLowerCase(), unit_amount: amount, product_data: { name } },
    }],
    // An account may have these on by default, and either would change what the buyer pays.
    adaptive_pricing: { enabled: false },
    managed_payments: { enabled: false },
    client_reference_id: order.payment_key,
    customer_email: order.email,
    payment_intent_data: { description: name },
    expires_at: Math.floor((order.hold_until ?? 0) / 1000),
    locale: stripeLocale(order.language),
    success_url: siteUrl + hrefIn(language, `${orderPath(order)}?from=payment`),
    cancel_url: siteUrl + hrefIn(language, `/payments/${order.payment_key}/cancel`),
  }
}

/** Stripe's minimum charge depends on the account's currency and the exchange rate, so only Stripe can check it. */
function explainToBuyer(stripe: Stripe, error: unknown): ShopError {
  log.error({ reason: String(error) }, 'Stripe did not open a payment')
  if (error instanceof stripe.errors.StripeInvalidRequestError) {
    const tooSmall = error.code === 'amount_too_small'
    return cannotTake(tooSmall ? t('This total is too small to pay online.') : t('This order cannot be paid online.'))
  }
  const message = t('We could not start the payment. Nothing was charged. Please try again.')
  return new ShopError('PAYMENT_UNAVAILABLE', message)
}

/** Payment on Stripe's hosted Checkout page. */
export function createStripe(settings: Settings): Provider | null {
  const keys = readStripeSettings(settings.env)
  if (!keys) return null

  // The SDK is large, so it loads with the first call.
  let client: Promise<Stripe> | undefined
  const sdk = (): Promise<Stripe> => client ??= connect(keys)

  async function check(order: OnlineOrder): Promise<Notice> {
    const stripe = await sdk()
    // A short timeout: the order page is waiting for this answer, and can render without it.
    const briefly = { timeout: 4000, maxNetworkRetries: 0 }
    return noticeOfSession(
      await stripe.checkout.sessions.retrieve(order.payment_reference ?? '', { expand: ['payment_intent'] }, briefly),
    )
  }

  return {
    offer: {
      id: 'stripe',
      name: msg('Pay online'),
      description: msg('By card or another method, on Stripe’s secure page.'),
    },
    stepIn: stripeStep,
    check,

    async open(order) {
      const stripe = await sdk()
      const session = await stripe.checkout.sessions
        .create(sessionFor(order, settings), { idempotencyKey: order.payment_key })
        .catch((error: unknown) => Promise.reject(explainToBuyer(stripe, error)))
      if (!session.url) throw explainToBuyer(stripe, 'The session has no address.')
      return { reference: session.id, url: session.url }
    },

    async close(order) {
      const stripe = await sdk()
      // Stripe can only expire an open session. If that fails, ask how the session ended.
      return stripe.checkout.sessions.expire(order.payment_reference ?? '').then(noticeOfSession, () => check(order))
    },

    beforeRefund: async order => void await findPayment(await sdk(), order),
    refund: async order => refundInFull(await sdk(), order),
    refundPart: async (order, part) => refundInPart(await sdk(), order, part),

    async keyOfCharge(charge) {
      const stripe = await sdk()
      const query = { payment_intent: charge, limit: 1 }
      const sessions = await stripe.checkout.sessions.list(query).catch((error: unknown) => {
        if (error instanceof stripe.errors.StripeInvalidRequestError) return null
        // Answering the webhook with an error makes Stripe send it again later.
        throw new ShopError('PAYMENT_UNAVAILABLE', 'Stripe did not say which order this payment is for.')
      })
      return sessions?.data[0]?.client_reference_id ?? null
    },

    async readWebhook(body, headers) {
      const stripe = await sdk()
      const signature = headers['stripe-signature'] ?? ''
      try {
        return noticeOfEvent(stripe.webhooks.constructEvent(body, signature, keys.webhookSecret))
      }
      catch {
        throw new ShopError('BAD_SIGNATURE', 'The signature does not match. Check STRIPE_WEBHOOK_SECRET.')
      }
    },
  }
}
