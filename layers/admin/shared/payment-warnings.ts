import { inEnglish, type Translate } from '#shared/messages'
import { INVOICE } from '#shared/payment-offers'
import type { PaymentSettings } from '#shared/schemas/settings'
import type { PaymentOffer } from '#shared/types/order'

/** What would keep a buyer from paying, in words for the merchant. Of the offers, only the online ones count. */
export function paymentWarnings(
  { invoice, invoiceLimit, instructions }: Omit<PaymentSettings, 'daysToPay'>,
  offers: PaymentOffer[],
  money: (amount: number) => string,
  t: Translate = inEnglish,
): string[] {
  const online = offers.filter(offer => offer.id !== INVOICE)
  const warnings: string[] = []
  if (invoice && !instructions.trim()) warnings.push(t('Buyers can order by invoice, but are not told how to pay it.'))
  if (!online.length && !invoice) {
    warnings.push(t('Buyers have no way to pay. Offer invoices, or give the server your Stripe keys.'))
  }
  if (!online.length && invoice && invoiceLimit !== null) {
    warnings.push(t('Buyers have no way to pay more than {amount}.', { amount: money(invoiceLimit) }))
  }
  for (const { step } of online) {
    if (!step) continue
    warnings.push(t(
      'Only totals in steps of {amount} can be paid online. The shop never rounds a total to fit.',
      { amount: money(step) },
    ))
  }
  return warnings
}
