import * as v from 'valibot'
import { parseEnvironment, SetupError, urlWith } from '../../../settings'

const Environment = v.object({
  STRIPE_SECRET_KEY: v.optional(v.pipe(v.string(), v.regex(/^[sr]k_/, 'must begin with sk_ or rk_'))),
  STRIPE_WEBHOOK_SECRET: v.optional(v.pipe(v.string(), v.startsWith('whsec_', 'must begin with whsec_'))),
  STRIPE_API_URL: v.optional(urlWith(['http:', 'https:'], 'must be an address, or be unset for Stripe itself')),
})

export interface StripeSettings {
  secretKey: string
  webhookSecret: string
  /** Set only by tests, which run a fake Stripe server. */
  apiUrl: string | undefined
}

/** Null if the shop has no Stripe keys. */
export function readStripeSettings(env: NodeJS.ProcessEnv): StripeSettings | null {
  const given = parseEnvironment(Environment, env)
  const { STRIPE_SECRET_KEY: secretKey, STRIPE_WEBHOOK_SECRET: webhookSecret, STRIPE_API_URL: apiUrl } = given
  if (secretKey && webhookSecret) return { secretKey, webhookSecret, apiUrl }
  if (!secretKey && !webhookSecret) return null
  throw new SetupError('Set both STRIPE_SECRET_KEY and STRIPE_WEBHOOK_SECRET, or neither.')
}
