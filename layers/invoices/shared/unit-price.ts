import { decimalsOf } from '#shared/money'

/** Formats hundredths of a minor unit, with the two further decimals only where they are needed. */
export function formatUnitPrice(hundredths: number | null, currency: string, locale: string): string {
  if (hundredths === null) return ''
  const decimals = decimalsOf(currency)
  // Never just one more: three decimals can be read as thousands.
  const shown = hundredths % 100 ? decimals + 2 : decimals
  const digits = { minimumFractionDigits: shown, maximumFractionDigits: shown }
  // Node and browsers disagree on the kind of space, which would be a hydration mismatch.
  return (hundredths / 10 ** (decimals + 2)).toLocaleString(locale, { style: 'currency', currency, ...digits })
    .replace(/\s/g, '\u00a0')
}
