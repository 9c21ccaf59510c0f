import { t } from '../../language'
import type { DecimalMark } from './numbers'
import type { Row } from './row'

const UNITS: [names: RegExp, grams: number][] = [
  [/^(?:g|gr|gram(?:me?)?s?|г)$/iu, 1],
  [/^(?:kgs?|kilos?|kilogram(?:me?)?s?|кг)$/iu, 1000],
  [/^(?:lbs?|pounds?)$/i, 453.59237],
  [/^(?:ozs?|ounces?)$/i, 28.349523125],
]
const TONNE = 1_000_000

function gramsIn(unit = ''): number | undefined {
  return UNITS.find(([names]) => names.test(unit))?.[1]
}

/** The grams in the unit that ends a header such as `Weight (kg)` or `WeightKg`. */
function gramsPerUnit(header = ''): number | undefined {
  return gramsIn(header.replace(/^weight/i, '').match(/\p{L}+/gu)?.at(-1))
}

export function isWeightHeader(header: string): boolean {
  return /^weight\P{L}*(?:in )?\p{L}+\P{L}*$/iu.test(header) && gramsPerUnit(header) !== undefined
}

/** `350 g` as its number and the grams in its unit. */
export function splitWeight(text: string): { size: string, unit?: number } {
  const [, size = '', name] = /^([^\p{L}]{1,40})(\p{L}{1,12})\.?$/u.exec(text) ?? []
  const unit = gramsIn(name)
  return unit ? { size: size.trim(), unit } : { size: text }
}

/** Null where blank. `usualMark` is the decimal mark that the format writes weights with, if it has one. */
export function readGrams<Field extends string>(
  row: Row<Field>,
  field: Field,
  usualMark?: DecimalMark,
): number | null | undefined {
  const text = row.text(field)
  if (!text) return text === undefined ? undefined : null
  const { size, unit = gramsPerUnit(row.header(field)) ?? gramsPerUnit(row.meaning(field)) ?? 1 } = splitWeight(text)
  // Nobody weighs to a thousandth of a gram, so the dot in 1.250 g may be a thousands separator.
  const weight = row.measure(field, size, usualMark && unit > 1 && size.includes(usualMark) ? usualMark : undefined)
  if (weight < 0) throw row.bad(field, t('A weight cannot be below zero.'))
  if (weight * unit >= TONNE) row.warn(t('The weight is a tonne or more. Check its unit and its decimal mark.'))
  return Math.round(weight * unit)
}
