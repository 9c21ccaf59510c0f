import { decimalsOf } from '#shared/money'
import { fromScaled, toScaled } from '#shared/scaled'

/** Converts between a stored number and the text in its field. `read` returns null for invalid text. */
export interface Notation {
  show: (stored: number) => string
  read: (typed: string) => number | null
}

/** `19.99` for 1999, with either decimal mark. */
export function decimalNotation(decimals: number): Notation {
  return {
    show: stored => toScaled(stored, decimals),
    read: typed => fromScaled(typed.trim().replace(',', '.'), decimals),
  }
}

export function moneyNotation(currency: string): Notation {
  const exact = decimalNotation(decimalsOf(currency))
  // `1,000` may mean a thousand, so it must not be read as 1.000.
  const mayBeThousands = (typed: string): boolean => decimalsOf(currency) < 3 && /[.,]\d{3}/.test(typed)
  return { ...exact, read: typed => mayBeThousands(typed) ? null : exact.read(typed) }
}

/** An instant, in the time zone of the browser. */
export const LOCAL_TIME: Readonly<Notation> = {
  show: stored => new Date(stored - new Date(stored).getTimezoneOffset() * 60_000).toISOString().slice(0, 16),
  read: typed => new Date(typed).getTime() || null,
}
