import { SOURCE_LANGUAGE } from '#shared/languages'
import { decimalsOf } from '#shared/money'
import { decimalMarkOf } from '#shared/numbers'
import { fromScaled, toScaled } from '#shared/scaled'
import { toPlainCharacters, toPlainNumber, withoutUnit } from '#shared/typed-numbers'

/** Converts between a stored number and the text in its field. `read` returns null for invalid text. */
export interface Notation {
  show: (stored: number) => string
  read: (typed: string) => number | null
}

/** `19.99` for 1999, or `19,99` in a locale that writes so. It reads either mark, and one of `units` beside it. */
export function decimalNotation(decimals: number, locale = SOURCE_LANGUAGE, units: string[] = []): Notation {
  const mark = decimalMarkOf(locale)
  return {
    show: stored => toScaled(stored, decimals).replace('.', mark),
    read(typed) {
      const digits = withoutUnit(toPlainCharacters(typed), units)
      const plain = digits && toPlainNumber(digits, decimals, mark)
      return plain ? fromScaled(plain, decimals) : null
    },
  }
}

/** What people write for a currency, and Intl does not. */
const OTHER_SIGNS: Readonly<Record<string, string>> = { CHF: 'Fr', CNY: '元', INR: 'Rs', JPY: '円', KRW: '원' }

function signsOf(currency: string, locale: string): string[] {
  const signs = [locale, SOURCE_LANGUAGE].flatMap(place => (['symbol', 'narrowSymbol'] as const)
    .flatMap(currencyDisplay => new Intl.NumberFormat(place, { style: 'currency', currency, currencyDisplay })
      .formatToParts(0).filter(part => part.type === 'currency').map(part => part.value)))
  return [currency, ...signs, OTHER_SIGNS[currency] ?? currency]
}

/** Another currency's sign is refused, since €20 is not $20. */
export function moneyNotation(currency: string, locale = SOURCE_LANGUAGE): Notation {
  const decimals = decimalsOf(currency)
  return {
    show: decimalNotation(decimals, locale).show,
    // The signs are slow to look up, and a product can have hundreds of fields in which nobody types.
    read: typed => decimalNotation(decimals, locale, signsOf(currency, locale)).read(typed),
  }
}

/** A percentage that is stored as it is written, such as 8.875 or -5. */
export function percentNotation(locale = SOURCE_LANGUAGE): Notation {
  const mark = decimalMarkOf(locale)
  return {
    show: stored => String(stored).replace('.', mark),
    read(typed) {
      const text = toPlainCharacters(typed)
      const plain = withoutUnit(text.replace(/^[+-]/, ''), ['%'])?.replace(/[,٫]/, '.') ?? ''
      // No field takes more than 1000%, so only there could the mark separate thousands.
      if (!/^\d+(?:\.\d*)?$/.test(plain) || plain === '1.000') return null
      return text.startsWith('-') ? -Number(plain) : Number(plain)
    },
  }
}

/** A whole number, which may be below zero. `1.000` is a thousand, where a plain field would send 1. */
export const WHOLE_NUMBER: Readonly<Notation> = {
  show: String,
  read(typed) {
    const text = toPlainCharacters(typed)
    const size = decimalNotation(0).read(text.replace(/^-/, ''))
    return size && text.startsWith('-') ? -size : size
  },
}

/** An instant, in the time zone of the browser. */
export const LOCAL_TIME: Readonly<Notation> = {
  show: stored => new Date(stored - new Date(stored).getTimezoneOffset() * 60_000).toISOString().slice(0, 16),
  read: typed => new Date(typed).getTime() || null,
}
