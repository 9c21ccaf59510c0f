import { optionKind } from '#shared/option-kinds'
import type { FacetValue } from '#shared/types/catalog'
import { BEDS, LETTERS, readSize, type Size } from './sizes'

/** Units that can be compared, each with its size as a multiple of one base unit. */
type Scale = Map<string, number>

function scaleOf(factors: Record<string, number>): Scale {
  return new Map(Object.entries(factors).flatMap(([names, factor]) => names.split('|').map(name => [name, factor])))
}

const PLAIN_NUMBERS = scaleOf({})

/** If one option mixes several kinds of unit, they are listed in this order. */
const SCALES = [
  scaleOf({ 'm|mo|mos|month|months|monate|mois|meses': 1, 't|y|yr|yrs|year|years|jahre|ans|anos': 12 }),
  scaleOf({ [LETTERS]: 1 }),
  scaleOf({ [BEDS]: 1 }),
  PLAIN_NUMBERS,
  scaleOf({ 'mm': 1, 'cm': 10, 'in|inch|inches|"|”': 25.4, 'ft|foot|feet|\'': 304.8, 'm': 1000 }),
  scaleOf({
    'ml': 1, 'cl': 10, 'floz': 29.6, 'dl': 100, 'qt|quart': 946, 'l|litre|litres|liter|liters': 1000,
    'gal|gallon': 3785,
  }),
  scaleOf({ 'mg': 0.001, 'g|gr|gram|grams': 1, 'oz': 28.35, 'lb|lbs': 453.6, 'kg': 1000 }),
  scaleOf({ mb: 1, gb: 1024, tb: 1024 ** 2 }),
]

const byText = new Intl.Collator('en', { numeric: true })

/**
 * A single letter counts as a unit only if another unit of its scale is present. So 18M beside 2T is months, but 32L
 * beside 32R is not litres.
 */
function scalesAmong(sizes: Size[]): Scale[] {
  const units = [...new Set(sizes.map(size => size.unit))]
  return SCALES.filter(scale => units.filter(unit => scale.has(unit)).join('').length > 1)
}

/** Sorts from small to large if the option's name or most of its values are sizes. Other options keep their order. */
export function inSizeOrder(name: string, values: FacetValue[]): FacetValue[] {
  const read = values.map(value => ({ value, size: readSize(value.label) }))
  const sizes = read.flatMap(({ size }) => size ?? [])
  if (optionKind(name) !== 'size' && sizes.length * 2 <= values.length) return values

  const scales = scalesAmong(sizes)
  const placed = read.flatMap(({ value, size }) => {
    if (!size) return []
    const scale = scales.find(units => units.has(size.unit)) ?? PLAIN_NUMBERS
    const amount = size.amount * (scale.get(size.unit) ?? 1)
    return { value, prefix: size.prefix, scale: SCALES.indexOf(scale), amount }
  })
  placed.sort((a, b) => byText.compare(a.prefix, b.prefix)
    || a.scale - b.scale
    || a.amount - b.amount
    || byText.compare(a.value.label, b.value.label))
  return [...placed, ...read.filter(({ size }) => !size)].map(({ value }) => value)
}
