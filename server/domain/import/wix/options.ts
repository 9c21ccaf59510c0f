import { MAX_VALUES_BYTES } from '#shared/product-limits'
import { t } from '../../../language'
import { sum } from '../../pricing/rounding'
import { MAX_FILE_OPTIONS, tooManyOptions } from '../product-limits'
import { BadRow, formatCount, quoted } from '../report'
import { splitItems, type WixRow } from './columns'

export interface Option {
  /** The number in its columns' headers. */
  number: number
  name: string
  isColour: boolean
  /** The names of the choices that the product's row lists, in its order. */
  values: string[]
  /** Each of those names, by the ways in which a variant's row may write it. */
  bySpelling: Map<string, string>
}

const COLOUR_CODE = /^(?:#[\da-f]{6}|rgba?\([\d\s,.]+\))\s*:/i

const looseKey = (text: string): string => text.toLowerCase().replaceAll(' ', '')

/** A colour is written as `#e0b040:Honey`, `rgb(0,0,0):Ink` or `black:Ink`. Only its name is kept. */
function choiceName(choice: string, isColour: boolean): string {
  if (!isColour && !COLOUR_CODE.test(choice)) return choice
  return choice.slice(choice.indexOf(':') + 1).trim() || choice.replace(/:$/, '')
}

/** Wix lets two colours have one name, which would be one variant here. So the second becomes "Blue (2)". */
function numberRepeats(row: WixRow, names: string[]): string[] {
  const counts = new Map<string, number>()
  return names.map((name) => {
    const count = (counts.get(name) ?? 0) + 1
    counts.set(name, count)
    if (count === 1) return name
    row.warn(t('Two options, or two choices of one option, have the same name. The second was given a number.'))
    return `${name} (${count})`
  })
}

function readOption(lead: WixRow, variants: WixRow[], number: number): Option {
  const named = [lead, ...variants].find(row => row.text(`option${number}name`))
  const name = named?.line(`option${number}name`)
  if (!name) throw lead.bad(`option${number}name`, t('The option has values, so it needs a name, such as Size.'))
  const isColour = /^(?:colou?r|swatch)/i.test(named?.text(`option${number}type`) ?? '')
  const choices = splitItems(lead.line(`option${number}choices`))
  const values = numberRepeats(lead, choices.map(choice => choiceName(choice, isColour)))
  const pairs = values.map((value, index) => ({ value, choice: choices[index] ?? value }))
  // A later entry replaces an earlier one, so an exact spelling wins.
  const bySpelling = new Map([
    ...pairs.flatMap(({ value, choice }) => [[looseKey(value), value], [looseKey(choice), value]] as const),
    ...pairs.flatMap(({ value, choice }) => [[value, value], [choice, value]] as const),
  ])
  return { number, name, isColour, values, bySpelling }
}

/** The options that a product's rows give choices for. Undefined where the file has no such columns. */
export function readOptions(lead: WixRow, variants: WixRow[], numbers: number[]): Option[] | undefined {
  if (!numbers.length) return undefined
  const used = numbers.filter(number => splitItems(lead.text(`option${number}choices`)).length
    || variants.some(row => row.text(`option${number}choices`)))
  if (used.length > MAX_FILE_OPTIONS) throw new BadRow(tooManyOptions(), lead.number)
  const options = used.map(number => readOption(lead, variants, number))
  // Each variant repeats its choices, so a few long ones could become gigabytes before the plan refuses them.
  if (sum(options.map(({ values }) => Math.max(0, ...values.map(value => value.length)))) > MAX_VALUES_BYTES) {
    const max = formatCount(MAX_VALUES_BYTES)
    throw new BadRow(t('A variant\'s option values can take up to {max} bytes together.', { max }), lead.number)
  }
  return options
}

export function optionNamesOf(lead: WixRow, options: Option[]): string[] {
  return numberRepeats(lead, options.map(option => option.name))
}

/** In the newer file a variant names its options again, and may have them in another order. */
function numberIn(row: WixRow, option: Option, options: Option[]): number {
  const hasName = ({ number }: Option): boolean => row.line(`option${number}name`) === option.name
  if (!row.text(`option${option.number}name`) || hasName(option)) return option.number
  return (options.find(hasName) ?? option).number
}

export function readOptionValues(row: WixRow, options: Option[]): string[] {
  return options.map((option) => {
    const { name, values, bySpelling, isColour } = option
    const field = `option${numberIn(row, option, options)}choices` as const
    const choice = row.line(field) || (values.length === 1 && values[0])
    if (!choice) throw row.bad(field, t('This variant needs a value for {option}.', { option: quoted(name) }))
    const value = choiceName(choice, isColour)
    const [listed] = [choice, looseKey(choice), value, looseKey(value)].flatMap(key => bySpelling.get(key) ?? [])
    if (!listed && values.length) row.warn(t('A variant has a choice that its product does not list. It was added.'))
    return listed ?? value
  })
}
