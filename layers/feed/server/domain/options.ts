import type { OptionKind } from '#shared/option-kinds'
import type { ChosenOption } from './variants'
import { element, fitText } from './xml'

const MAX_LENGTHS: [OptionKind, number][] = [['color', 100], ['size', 100], ['material', 200], ['pattern', 100]]
/** With 250 characters to a name and to a value, this many stay within Google's 5,000 for all. */
const MAX_OPTIONS = 10

/** Google takes up to three colours of 40 characters, and no number or code such as `#fff000`. */
function colourNames(values: string[]): string[] {
  return values.flatMap(value => value.split('/')).map(name => fitText(name, 40))
    .filter(name => /\p{L}/u.test(name) && !/^(?:#|[a-z]$)/i.test(name)).slice(0, 3)
}

/** The options that Google has an attribute for. */
export function kindElements(options: ChosenOption[]): string {
  return MAX_LENGTHS.map(([kind, max]) => {
    const values = options.filter(option => option.kind === kind).map(({ value }) => value)
    return element(`g:${kind}`, fitText((kind === 'color' ? colourNames(values) : values).join('/'), max))
  }).join('')
}

/** Options of any kind, so that Google can also tell apart variants that differ by scent or length. */
export function variantOptionElements(options: ChosenOption[]): string {
  return options.slice(0, MAX_OPTIONS).map((option) => {
    const [name, value] = [element('g:name', fitText(option.name, 250)), element('g:value', fitText(option.value, 250))]
    return name && value && `<g:variant_option>${name}${value}</g:variant_option>`
  }).join('')
}
