import { inEnglish, type Translate } from './messages'
import { formatNumber } from './numbers'
import type { Totals } from './types/quote'

// The totals of an order as text, for both its page and its mails.

// Forks import it from here.
export { addressLines } from './address-lines'

export interface TotalRow {
  label: string
  amount: string
  look?: 'total' | 'muted'
}

export function taxRows(
  { tax, taxes, taxIncluded }: Pick<Totals, 'tax' | 'taxes' | 'taxIncluded'>,
  money: (amount: number) => string,
  t: Translate = inEnglish,
  locale = 'en-US',
): TotalRow[] {
  const rows = taxes?.map(({ percent, tax }) => {
    const rate = { percent: formatNumber(percent, locale) }
    return { label: taxIncluded ? t('Tax included ({percent}%)', rate) : t('Tax ({percent}%)', rate), tax }
  })
  return (rows ?? [{ label: taxIncluded ? t('Tax included') : t('Tax'), tax }]).filter(({ tax }) => tax)
    .map(({ label, tax }) => ({ label, amount: money(tax), look: taxIncluded ? 'muted' : undefined }))
}

export function totalRows(
  totals: Totals,
  money: (amount: number) => string,
  t: Translate = inEnglish,
  locale = 'en-US',
): TotalRow[] {
  const rows: TotalRow[] = [{ label: t('Subtotal'), amount: money(totals.subtotal) }]
  if (totals.discount) rows.push({ label: t('Discount'), amount: `−${money(totals.discount)}` })
  rows.push({ label: t('Shipping'), amount: totals.shipping ? money(totals.shipping) : t('Free') })
  const total: TotalRow = { label: t('Total'), amount: money(totals.total), look: 'total' }
  const taxes = taxRows(totals, money, t, locale)
  return totals.taxIncluded ? [...rows, total, ...taxes] : [...rows, ...taxes, total]
}
