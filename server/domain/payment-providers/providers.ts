import type { Settings } from '../../settings'
import type { Provider } from '../payments/provider'
import { stripeCheckout } from './stripe/provider'
import { testPayment } from './test-payment/provider'

/** The ways to pay online that the settings turn on. */
export function paymentProviders(settings: Settings): Provider[] {
  const providers = settings.stripe ? [stripeCheckout(settings.stripe, settings)] : []
  return settings.demo ? [...providers, testPayment] : providers
}
