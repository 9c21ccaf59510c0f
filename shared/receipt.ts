import type { Address } from './schemas/address'
import type { Totals } from './types/quote'

// The totals and the address of an order as text, for both its page and its mails.

export interface TotalRow {
  label: string
  amount: string
  look?: 'total' | 'muted'
}

export function totalRows(totals: Totals, money: (amount: number) => string): TotalRow[] {
  const rows: TotalRow[] = [{ label: 'Subtotal', amount: money(totals.subtotal) }]
  if (totals.discount) rows.push({ label: 'Discount', amount: `−${money(totals.discount)}` })
  rows.push({ label: 'Shipping', amount: totals.shipping ? money(totals.shipping) : 'Free' })
  if (totals.tax && !totals.taxIncluded) rows.push({ label: 'Tax', amount: money(totals.tax) })
  rows.push({ label: 'Total', amount: money(totals.total), look: 'total' })
  if (totals.tax && totals.taxIncluded) rows.push({ label: 'Tax included', amount: money(totals.tax), look: 'muted' })
  return rows
}

export function addressLines({ name, line1, line2 = '', city, region, postalCode, country }: Address): string[] {
  return [name, line1, line2, [city, region, postalCode].filter(Boolean).join(' '), country].filter(Boolean)
}
