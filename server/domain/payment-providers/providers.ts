import type { Settings } from '../../settings'
import type { Provider } from '../payments/provider'
import { createStripe } from './stripe/provider'
import { createTestPayment } from './test-payment/provider'

/** One for each folder here, in the order that checkout lists them. Each returns null if its settings turn it off. */
const PROVIDERS: ((settings: Settings) => Provider | null)[] = [
  createStripe,
  createTestPayment,
]

/** The online payment providers that are turned on. Throws a SetupError if the settings of one are wrong. */
export function paymentProviders(settings: Settings): Provider[] {
  return PROVIDERS.flatMap(create => create(settings) ?? [])
}
