import { paymentProviders } from '../domain/payment-providers/providers'
import type { Provider } from '../domain/payments/provider'
import { useSettings } from './shop'

let providers: Provider[] | undefined

export function useProviders(): Provider[] {
  return providers ??= paymentProviders(useSettings())
}
