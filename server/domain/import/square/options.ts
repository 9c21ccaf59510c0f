import { t } from '../../../language'
import type { SquareRow } from './columns'
import type { Layout, VariationColumns } from './layout'

export interface Variation extends VariationColumns {
  row: SquareRow
}

interface Options {
  names: string[]
  /** For each variation, in order. */
  values: string[][]
}

// Square's own words. They are not translated, so that the file gives the same variants whoever imports it.
const OPTION_NAME = 'Variation'
const UNNAMED = 'Regular'
/** Apps that add items give each its own option sets, named like `#metal-color` with a UUID at the end. */
const GENERATED_NAME = /^#(.+)[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/

function readableName(name: string): string {
  return GENERATED_NAME.exec(name)?.[1]?.replaceAll('-', ' ').replace(/^./u, first => first.toUpperCase()) ?? name
}

export function variationsIn(row: SquareRow, layout: Layout): Variation[] {
  return layout.variations
    .filter(({ name, price, sku }, index) => index === 0 || row.text(name) || row.text(price) || row.text(sku))
    .map(columns => ({ ...columns, row }))
}

/** Square's option sets, if each variation has a value in all of them, and no two have the same values. */
function readOptionSets(variations: Variation[], { options }: Layout): Options | undefined {
  const nameAbove = options.map(({ name }) => variations.find(({ row }) => row.text(name))?.row.line(name) ?? '')
  const chosen = variations.map(({ row }) => new Map(options.flatMap(({ name, value }, index): [string, string][] =>
    row.text(value) ? [[row.line(name) || nameAbove[index] || '', row.line(value) ?? '']] : [])))
  if (!chosen.some(choices => choices.size)) return undefined
  const sets = [...chosen[0]?.keys() ?? []]
  const names = [...new Set(sets.map(readableName))]
  const values = chosen.map(choices => sets.map(set => choices.get(set) ?? ''))
  const isComplete = chosen.every(choices => choices.size === names.length)
    && [...names, ...values.flat()].every(Boolean)
  if (isComplete && new Set(values.map(list => JSON.stringify(list))).size === values.length) return { names, values }
  variations[0]?.row.warn(t('Option values are missing or repeated, so variation names were taken as the option.'))
  return undefined
}

function nameOf({ row, name }: Variation, { options }: Layout): string {
  return row.line(name) || options.map(({ value }) => row.line(value)).filter(Boolean).join(', ') || UNNAMED
}

function uniqueNames(variations: Variation[], layout: Layout): string[] {
  const taken = new Set(variations.map(variation => nameOf(variation, layout)))
  const lastNumbers = new Map<string, number>()
  return variations.map((variation) => {
    const name = nameOf(variation, layout)
    let number = (lastNumbers.get(name) ?? 0) + 1
    while (number > 1 && taken.has(`${name} (${number})`)) number++
    lastNumbers.set(name, number)
    if (number === 1) return name
    variation.row.warn(t('Two variations of an item have the same name, so the later one was given a number.'))
    return `${name} (${number})`
  })
}

/** Undefined if the file has no columns for variations. `hasBadRows` says that the item may have more than these. */
export function readOptions(variations: Variation[], layout: Layout, hasBadRows: boolean): Options | undefined {
  const [first] = variations
  if (!first || (variations.length === 1 && !first.row.header('variation') && !layout.options.length)) return undefined
  const options = readOptionSets(variations, layout)
    ?? { names: [OPTION_NAME], values: uniqueNames(variations, layout).map(name => [name]) }
  if (variations.length > 1 || hasBadRows) return options
  const placeholders = [UNNAMED, 'Regular Price', 'Default', 'Default Title', first.row.line('title')]
    .map(name => name?.toLowerCase())
  const saysNothing = options.values.flat().every(value => placeholders.includes(value.toLowerCase()))
  return saysNothing ? { names: [], values: [[]] } : options
}
