import type { PaymentSettings } from '#shared/schemas/settings'
import { fieldError, type ShopError } from '#shared/errors'
import { INVOICE, NO_WAY_TO_PAY, obstacleTo } from '#shared/payment-offers'
import type { PaymentOffer } from '#shared/types/order'
import type { Database } from '../../db/tables'
import { t } from '../../language'
import { moneyInMessage } from '../../message-locale'
import { readSetting } from '../settings/stored-settings'
import { type Provider, providerOf } from './provider'

export interface PaymentTerms {
  settings: PaymentSettings
  currency: string
  /** The ways to pay, in the order in which checkout lists them. */
  offers: PaymentOffer[]
}

export async function readPaymentTerms(db: Database, providers: Provider[]): Promise<PaymentTerms> {
  const settings = await readSetting(db, 'payment')
  const currency = await readSetting(db, 'currency')
  const online = providers.map(provider => ({
    ...provider.offer,
    name: t(provider.offer.name),
    description: t(provider.offer.description),
    step: provider.stepIn?.(currency),
  }))
  const invoice = {
    id: INVOICE,
    name: t('Invoice'),
    description: t('You pay nothing now.'),
    maxTotal: settings.invoiceLimit ?? undefined,
  }
  return { settings, currency, offers: settings.invoice ? [invoice, ...online] : online }
}

function notOnOffer(): ShopError {
  return fieldError('INVALID_INPUT', 'paymentMethod', t('Choose one of the payment methods on offer.'))
}

/** Throws if the method is neither the invoice nor one of the providers. */
export function requireKnownMethod(providers: Provider[], wanted: string): void {
  if (wanted && wanted !== INVOICE && !providerOf(providers, wanted)) throw notOnOffer()
}

/**
 * Returns the id of the buyer's payment method, or of the first one if they chose none. Throws if that method cannot
 * take the total.
 */
export function requirePaymentMethod({ offers, currency }: PaymentTerms, wanted: string, total: number): string {
  if (!total) return 'none'
  const offer = offers.find(({ id }) => !wanted || id === wanted)
  if (!offer) throw wanted ? notOnOffer() : fieldError('PAYMENT_REFUSED', 'paymentMethod', t(NO_WAY_TO_PAY))

  const obstacle = obstacleTo(offer, total, amount => moneyInMessage(amount, currency), t)
  if (obstacle) {
    const message = t('{method}: {reason} Choose another way to pay, or change your cart.',
      { method: offer.name, reason: obstacle })
    throw fieldError('PAYMENT_REFUSED', 'paymentMethod', message)
  }
  return offer.id
}
