import { isRightToLeft } from './languages'
import { fromScaled, toScaled } from './scaled'

// ISO 4217, written out because Intl's figures differ between runtimes, and stored amounts must not.
const NO_DECIMALS = new Set('BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX VND VUV XAF XOF XPF'.split(' '))
const THREE_DECIMALS = new Set('BHD IQD JOD KWD LYD OMR TND'.split(' '))

export function decimalsOf(currency: string): number {
  if (NO_DECIMALS.has(currency)) return 0
  return THREE_DECIMALS.has(currency) ? 3 : 2
}

/** 1299 US cents as `12.99`. */
export function toDecimal(amount: number, currency: string): string {
  return toScaled(amount, decimalsOf(currency))
}

/** `12.99` as 1299 US cents, or null where the text is no exact amount of this currency. */
export function fromDecimal(text: string, currency: string): number | null {
  return fromScaled(text, decimalsOf(currency))
}

// Cached, since creating a formatter is slow. It holds no visitor's data, so requests can share it.
const formatters = new Map<string, Intl.NumberFormat>()

export function formatMoney(amount: number, currency: string, locale: string): string {
  const key = `${locale} ${currency}`
  let formatter = formatters.get(key)
  if (!formatter) {
    const decimals = decimalsOf(currency)
    formatter = new Intl.NumberFormat(locale, {
      style: 'currency',
      currency,
      minimumFractionDigits: decimals,
      maximumFractionDigits: decimals,
    })
    formatters.set(key, formatter)
  }
  // Node and browsers disagree on the kind of space, which would be a hydration mismatch.
  const text = formatter.format(toDecimal(amount, currency) as `${number}`).replace(/\s/g, '\u00a0')
  // Without a left-to-right mark after it, Arabic text around `US$` shows it as `$US`.
  return isRightToLeft(locale) ? text.replace(/[A-Z]\p{Sc}/u, '$&\u200e') : text
}
