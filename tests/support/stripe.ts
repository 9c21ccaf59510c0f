import { once } from 'node:events'
import { createServer } from 'node:http'
import { text } from 'node:stream/consumers'
import Stripe from 'stripe'

const SECRET_KEY = 'sk_test_stand_in'
const WEBHOOK_SECRET = 'whsec_stand_in'

const refuse = (code, message = code) => [400, { error: { type: 'invalid_request_error', code, message } }]

/** An event as Stripe would post it, signed by the SDK's own helper. */
export function signedEvent(type, object, signing = {}) {
  // Indented as Stripe's are, so that a signature checked on reparsed JSON would not match.
  const payload = JSON.stringify({ id: 'evt_1', object: 'event', type, data: { object } }, null, 2)
  return {
    payload,
    signature: Stripe.webhooks.generateTestHeaderString({ payload, secret: WEBHOOK_SECRET, ...signing }),
  }
}

const THREE_DECIMALS = ['bhd', 'jod', 'kwd', 'omr', 'tnd']
const PARAMETERS = new RegExp(`^(${[
  'mode', 'line_items', 'adaptive_pricing', 'managed_payments', 'client_reference_id', 'customer_email',
  'payment_intent_data', 'expires_at', 'success_url', 'cancel_url', 'payment_intent', 'metadata', 'expand', 'limit',
  'amount', 'locale',
].join('|')})(\\[|$)`)

/**
 * A fake of the parts of Stripe's API that the shop uses. It enforces the documented rules that the shop could break.
 * Every account default that changes a total is on. Set `refundError` (a code) or `refundStatus` to make refunds fail.
 * `onRefund` runs after a refund is made and before it is answered. If it resolves to `lost`, the answer is a 504.
 */
export async function startStripe() {
  const replies = new Map()
  const stripe = {
    sessions: [],
    refunds: [],
    down: false,
    refundError: undefined,
    onRefund: undefined,
    refundStatus: 'succeeded',
    intentStatus: 'processing',
  }

  function createSession(form) {
    const amount = Number(form['line_items[0][price_data][unit_amount]']) * Number(form['line_items[0][quantity]'])
    const currency = form['line_items[0][price_data][currency]']
    const minutes = (form.expires_at - Date.now() / 1000) / 60
    if (!(minutes >= 30 && minutes <= 24 * 60)) return refuse('parameter_invalid_integer', 'Bad expires_at')
    if (!Number.isInteger(amount) || (THREE_DECIMALS.includes(currency) && amount % 10)) {
      return refuse('parameter_invalid_integer')
    }
    if (currency === 'usd' && amount < 50) return refuse('amount_too_small')
    if (!/^[!-~]+@[\w.-]+$/.test(form.customer_email)) return refuse('email_invalid')

    const leftOn = ['adaptive_pricing', 'managed_payments'].filter(name => form[`${name}[enabled]`] !== 'false')
    const id = `cs_test_${stripe.sessions.length + 1}`
    const { client_reference_id, success_url, cancel_url, locale } = form
    stripe.sessions.push({
      id, url: `${stripe.url}/pay/${id}`, status: 'open', payment_status: 'unpaid', payment_intent: null,
      amount_total: leftOn.length ? Math.round(amount * 1.2) : amount, currency,
      client_reference_id, success_url, cancel_url, locale,
    })
    return [200, stripe.sessions.at(-1)]
  }

  function createRefund({ payment_intent, amount: asked, ...form }) {
    const paid = stripe.sessions.find(session => session.payment_intent === payment_intent)
    if (!paid) return refuse('resource_missing')
    if (stripe.refundError === 'forbidden') return [403, refuse(undefined, 'The key lacks this permission')[1]]
    if (stripe.refundError) return refuse(stripe.refundError)
    const left = stripe.refunds.filter(refund => refund.payment_intent === payment_intent)
      .reduce((rest, refund) => rest - refund.amount, paid.amount_total)
    const amount = Number(asked ?? left)
    if (!left) return refuse('charge_already_refunded')
    if (!Number.isInteger(amount) || amount < 1 || (THREE_DECIMALS.includes(paid.currency) && amount % 10)) {
      return refuse('parameter_invalid_integer')
    }
    if (amount > left) return refuse(undefined, 'Refund amount is greater than unrefunded amount on charge')

    const metadata = { payment_key: form['metadata[payment_key]'], refund_key: form['metadata[refund_key]'] }
    const [id, status] = [`re_${stripe.refunds.length + 1}`, stripe.refundStatus]
    stripe.lastRefund = { id, payment_intent, amount, currency: paid.currency, status, metadata }
    if (status !== 'failed') stripe.refunds.push(stripe.lastRefund)
    return [200, stripe.lastRefund]
  }

  function answer(method, path, form) {
    if (!Object.keys(form).every(name => PARAMETERS.test(name))) return refuse('parameter_unknown')
    const route = `${method} ${path.replace(/cs_\w+/, ':id')}`
    if (route === 'POST /v1/checkout/sessions') return createSession(form)
    if (route === 'POST /v1/refunds') return createRefund(form)
    const list = { 'GET /v1/checkout/sessions': stripe.sessions, 'GET /v1/refunds': stripe.refunds }[route]
    if (list) {
      const data = list.filter(item => item.payment_intent === form.payment_intent)
      return [200, { object: 'list', has_more: false, data }]
    }
    const session = stripe.sessions.find(({ id }) => path.split('/').includes(id))
    if (session && route === 'GET /v1/checkout/sessions/:id') {
      const expanded = form['expand[0]'] === 'payment_intent' && session.payment_intent
        && { id: session.payment_intent, status: stripe.intentStatus }
      return [200, { ...session, payment_intent: expanded || session.payment_intent }]
    }
    if (!session || route !== 'POST /v1/checkout/sessions/:id/expire') return [404, refuse('resource_missing')[1]]
    return session.status === 'open' ? [200, Object.assign(session, { status: 'expired' })] : refuse('not_open')
  }

  function answerOnce({ method, url, headers }, body) {
    if (stripe.down) return [500, { error: { type: 'api_error', message: 'Down' } }]
    if (headers.authorization !== `Bearer ${SECRET_KEY}`) return [401, { error: { message: 'Bad key' } }]
    const key = headers['idempotency-key'] ?? Symbol('none')
    if (!replies.has(key)) {
      const [path, query] = url.split('?')
      replies.set(key, { body, reply: answer(method, path, Object.fromEntries(new URLSearchParams(query ?? body))) })
    }
    return replies.get(key).body === body ? replies.get(key).reply : [400, { error: { type: 'idempotency_error' } }]
  }

  const server = createServer(async (request, response) => {
    const answered = answerOnce(request, await text(request))
    const isLost = request.method === 'POST' && request.url === '/v1/refunds' && await stripe.onRefund?.() === 'lost'
    const [status, reply] = isLost ? [504, { error: { type: 'api_error', message: 'Timed out' } }] : answered
    response.writeHead(status, { 'content-type': 'application/json', 'stripe-should-retry': 'false' })
    response.end(JSON.stringify(reply))
  }).listen(0, '127.0.0.1')
  await once(server, 'listening')
  const url = `http://127.0.0.1:${server.address().port}`

  return Object.assign(stripe, {
    url,
    env: { STRIPE_SECRET_KEY: SECRET_KEY, STRIPE_WEBHOOK_SECRET: WEBHOOK_SECRET, STRIPE_API_URL: url },
    /** The buyer finishes on the latest page. With a delayed method it is still `unpaid`. */
    complete(payment_status = 'paid') {
      const session = stripe.sessions.at(-1)
      return Object.assign(session, { status: 'complete', payment_status, payment_intent: `pi_${session.id}` })
    },
    /** As after 24 hours. */
    forgetKeys: () => replies.clear(),
    stop() {
      server.close()
      server.closeAllConnections()
    },
  })
}
