import { msg } from './messages'
import { fromScaled } from './scaled'

export type BaseUnit = 'kg' | 'l' | 'm'

/** How much a variant holds. */
export interface Contents {
  /** In its plain spelling, such as `0.75 l` or `6 × 330 ml`. */
  text: string
  per: BaseUnit
  /** Of the base unit. */
  millionths: number
}

const UNITS: Record<string, [per: BaseUnit, thousandths: number]> = {
  g: ['kg', 1], kg: ['kg', 1000],
  ml: ['l', 1], cl: ['l', 10], l: ['l', 1000],
  mm: ['m', 1], cm: ['m', 10], m: ['m', 1000],
}

export const NOT_CONTENTS
  = msg('Write an amount and g, kg, ml, cl, l, mm, cm or m, such as 250 g, 0.75 l or 6 × 330 ml.')

// Three decimals only after a zero, since `1,500 g` and `1.500 g` may each mean either.
const CONTENTS = /^(?:([1-9]\d{0,2}) ?[x×] ?)?(0[.,]\d{3}|\d{1,6}(?:[.,]\d\d?)?) ?(k?g|[mc]?l|[mc]?m)$/

/** Null if the text is not an amount with a unit that a unit price can be given for. */
export function readContents(typed: string): Contents | null {
  const plain = typed.normalize('NFKC').trim().toLowerCase().replace(/\s+/g, ' ')
  const [, count, written = '', unit = ''] = CONTENTS.exec(plain) ?? []
  const amount = fromScaled(written.replace(',', '.'), 3)
  const [per, thousandths = 0] = UNITS[unit] ?? []
  if (!per || !amount) return null
  const text = `${count ? `${count} × ` : ''}${amount / 1000} ${unit}`
  return { text, per, millionths: Number(count ?? 1) * amount * thousandths }
}
