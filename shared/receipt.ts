import type { Address } from './schemas/address'
import type { Totals } from './types/quote'

// The totals and the address of an order as text, for both its page and its mails.

export interface TotalRow {
  label: string
  amount: string
  look?: 'total' | 'muted'
}

export function taxRows(
  totals: Pick<Totals, 'tax' | 'taxes' | 'taxIncluded'>,
  money: (amount: number) => string,
): TotalRow[] {
  const label = totals.taxIncluded ? 'Tax included' : 'Tax'
  const rows = totals.taxes?.map(({ percent, tax }) => ({ label: `${label} (${percent}%)`, tax }))
  return (rows ?? [{ label, tax: totals.tax }]).filter(({ tax }) => tax)
    .map(({ label, tax }) => ({ label, amount: money(tax), look: totals.taxIncluded ? 'muted' : undefined }))
}

export function totalRows(totals: Totals, money: (amount: number) => string): TotalRow[] {
  const rows: TotalRow[] = [{ label: 'Subtotal', amount: money(totals.subtotal) }]
  if (totals.discount) rows.push({ label: 'Discount', amount: `−${money(totals.discount)}` })
  rows.push({ label: 'Shipping', amount: totals.shipping ? money(totals.shipping) : 'Free' })
  const total: TotalRow = { label: 'Total', amount: money(totals.total), look: 'total' }
  const taxes = taxRows(totals, money)
  return totals.taxIncluded ? [...rows, total, ...taxes] : [...rows, ...taxes, total]
}

export function addressLines({ name, line1, line2 = '', city, region, postalCode, country }: Address): string[] {
  return [name, line1, line2, [city, region, postalCode].filter(Boolean).join(' '), country].filter(Boolean)
}
