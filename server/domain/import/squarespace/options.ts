import { t } from '../../../language'
import { MAX_FILE_OPTIONS, tooManyOptions } from '../product-limits'
import { quoted } from '../report'
import type { SquarespaceRow } from './columns'

/** Stands for a value that one variant lacks, since the shop needs one for every option. */
const NO_VALUE = '-'

/** One pair of columns in one row. */
interface OptionCells {
  number: number
  name: string
  value: string
}

/** The numbers of the file's option columns. */
export function optionNumbers(row: SquarespaceRow): number[] {
  return row.fields.flatMap(field => /^option(\d+)value$/.exec(field)?.[1] ?? []).map(Number).sort((a, b) => a - b)
}

/** The pairs that the row fills. A blank name is that of the same column in `first`, the product's first variant. */
export function optionCells(row: SquarespaceRow, numbers: number[], first = row): OptionCells[] {
  return numbers.flatMap((number) => {
    const [name, value = ''] = [row.line(`option${number}name`), row.line(`option${number}value`)]
    // Products that came to Squarespace from Shopify keep its placeholder for "no option".
    if ((!name && !value) || /^default title$/i.test(value)) return []
    return { number, name: name || first.line(`option${number}name`) || '', value }
  })
}

/** The options that the first variant names, and that any variant has a value for. */
export function readOptionNames(first: SquarespaceRow, rows: SquarespaceRow[], numbers: number[]): string[] {
  const filled = new Set(rows.flatMap(row =>
    optionCells(row, numbers, first).flatMap(({ name, value }) => value ? name.toLowerCase() : [])))
  const options = optionCells(first, numbers).filter(({ name }) => filled.has(name.toLowerCase()))
  return options.map(({ number, name }, index) => {
    const field = `option${number}name` as const
    if (!name) throw first.bad(field, t('The option has values, so it needs a name, such as Size.'))
    if (index >= MAX_FILE_OPTIONS) throw first.bad(field, tooManyOptions())
    if (options.findIndex(other => other.name.toLowerCase() === name.toLowerCase()) < index) {
      throw first.bad(field, t('Two options are named {name}. Rename one.', { name: quoted(name) }))
    }
    return name
  })
}

/** The row's values in the order of `names`. Each row names its own options, and may have them in another order. */
export function readOptionValues(
  row: SquarespaceRow,
  first: SquarespaceRow,
  names: string[],
  numbers: number[],
): string[] {
  const cells = optionCells(row, numbers, first)
  const keys = names.map(name => name.toLowerCase())
  const stray = cells.find(({ name, value }) => value && !keys.includes(name.toLowerCase()))
  if (stray) {
    throw row.bad(`option${stray.number}name`, t('The product in row {row} has no option {name}. Put each variant '
      + 'below its own product, and give them all the same options.', { row: first.number, name: quoted(stray.name) }))
  }
  return names.map((name, index) => {
    const value = cells.find(cell => cell.name.toLowerCase() === keys[index])?.value
    if (value) return value
    const option = quoted(name)
    if (!cells.length) {
      throw row.bad(`option${numbers[index] ?? 1}value`, t('This variant needs a value for {option}.', { option }))
    }
    row.warn(t('A variant has no value for {option}, so it was given a dash.', { option }))
    return NO_VALUE
  })
}
