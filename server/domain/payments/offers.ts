import { fieldError, type ShopError } from '#shared/errors'
import { formatMoney } from '#shared/money'
import { INVOICE, NO_WAY_TO_PAY, obstacleTo } from '#shared/payment-offers'
import type { PaymentOffer } from '#shared/types/order'
import type { Database } from '../../db/tables'
import { readSetting } from '../shop/stored-settings'
import { type Provider, providerOf } from './provider'

/** The ways to pay, in the order in which checkout lists them. */
export async function paymentOffers(db: Database, providers: Provider[]): Promise<PaymentOffer[]> {
  const { invoice, invoiceLimit } = await readSetting(db, 'payment')
  const currency = await readSetting(db, 'currency')
  const online = providers.map(provider => ({ ...provider.offer, step: provider.stepIn?.(currency) }))
  if (!invoice) return online
  return [{ id: INVOICE, name: 'Invoice', description: 'You pay nothing now.', maxTotal: invoiceLimit ?? undefined }, ...online]
}

function notOnOffer(): ShopError {
  return fieldError('INVALID_INPUT', 'paymentMethod', 'Choose one of the payment methods on offer.')
}

/** Refuses a method that this shop could not offer under any settings. */
export function requireKnownMethod(providers: Provider[], wanted: string): void {
  if (wanted && wanted !== INVOICE && !providerOf(providers, wanted)) throw notOnOffer()
}

/** The id of the method that the buyer asked for, or of the first where they named none. It refuses one that cannot take the total. */
export async function requirePaymentMethod(db: Database, providers: Provider[], wanted: string, total: number): Promise<string> {
  if (!total) return 'none'
  const offer = (await paymentOffers(db, providers)).find(({ id }) => !wanted || id === wanted)
  if (!offer) throw wanted ? notOnOffer() : fieldError('PAYMENT_REFUSED', 'paymentMethod', NO_WAY_TO_PAY)

  const currency = await readSetting(db, 'currency')
  const obstacle = obstacleTo(offer, total, amount => formatMoney(amount, currency, 'en'))
  if (obstacle) throw fieldError('PAYMENT_REFUSED', 'paymentMethod', `${offer.name}: ${obstacle} Choose another way to pay, or change your cart.`)
  return offer.id
}
