import { createHmac, timingSafeEqual } from 'node:crypto'
import * as v from 'valibot'
import { ShopError } from '#shared/errors'
import type { Provider } from '#server/domain/payments/provider'
import { parseEnvironment, type Settings } from '#server/settings'

// A made-up payment provider: all that its folder in server/domain/payment-providers would hold.

const Environment = v.object({
  VOUCHER_SECRET: v.optional(v.pipe(v.string(), v.minLength(8, 'must have at least 8 characters'))),
})

const PaidEvent = v.object({ key: v.string(), amount: v.number(), currency: v.string() })

export function sign(body: Buffer | string, secret: string): string {
  return createHmac('sha256', secret).update(body).digest('hex')
}

export function createVoucher(settings: Settings): Provider | null {
  const secret = parseEnvironment(Environment, settings.env).VOUCHER_SECRET
  if (!secret) return null

  return {
    offer: { id: 'voucher', name: 'Voucher', description: 'Pay with a voucher.' },
    open: async order => ({ reference: order.payment_key, url: `https://voucher.example/${order.payment_key}` }),
    check: async order => ({ key: order.payment_key, outcome: 'open' }),
    close: async order => ({ key: order.payment_key, outcome: 'expired' }),
    refund: () => Promise.resolve(),

    async readWebhook(body, headers) {
      const given = Buffer.from(headers['voucher-signature'] ?? '')
      const expected = Buffer.from(sign(body, secret))
      if (given.length !== expected.length || !timingSafeEqual(given, expected)) {
        throw new ShopError('BAD_SIGNATURE', 'The signature does not match. Check VOUCHER_SECRET.')
      }
      return { outcome: 'paid', ...v.parse(PaidEvent, JSON.parse(body.toString())) }
    },
  }
}
