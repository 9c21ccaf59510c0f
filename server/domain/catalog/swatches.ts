import { mixColours } from '#shared/colours'
import { optionKind } from '#shared/option-kinds'
import { fold } from '#shared/text'
import { COLOURS_BY_NAME } from './colour-names'

const LIGHT = /\b(?:light|pale|baby|hell|clair|claro|chiaro|licht)\b/
const DARK = /\b(?:dark|deep|dunkel|fonce|oscuro|scuro|donker)\b/
/** These yield to a more exact word beside them, as in "Navy Blue" and "Vert olive". */
const GENERAL = new Set(['grey', 'red', 'green', 'blue', 'yellow', 'brown', 'pink', 'white', 'black', 'purple']
  .map(name => COLOURS_BY_NAME.get(name)))
const MAX_STRIPES = 3

function colourOf(name: string): string | undefined {
  // German and Dutch write "light blue" as one word.
  const words = fold(name).replace(/\b(hell|dunkel|licht|donker)/, '$1 ').replace(/off.white/, 'offwhite')
  const named = words.split(/[^a-z]+/).flatMap(word => COLOURS_BY_NAME.get(word) ?? [])
  const colour = named.findLast(each => !GENERAL.has(each)) ?? named.at(-1)
  if (colour && LIGHT.test(words)) return mixColours(colour, '#ffffff', 0.5)
  return colour && DARK.test(words) ? mixColours(colour, '#000000', 0.45) : colour
}

/** A CSS background for "Moss" or "Black/White", if every part is a known colour. It holds nothing of the text. */
export function swatchOf(value: string): string | undefined {
  const colours = value.slice(0, 100).split(/[/&+,]| and /, MAX_STRIPES).map(colourOf)
  if (colours.includes(undefined)) return undefined
  if (colours.length === 1) return colours[0]
  const at = (index: number): string => `${Math.round(100 * index / colours.length)}%`
  return `linear-gradient(135deg,${colours.map((colour, index) => `${colour} ${at(index)} ${at(index + 1)}`).join()})`
}

function ifAllDiffer(swatches: (string | undefined)[]): string[] | undefined {
  const known = swatches.filter(swatch => swatch !== undefined)
  return new Set(known).size === swatches.length ? known : undefined
}

/**
 * Swatches for an option that is a colour: by the values' names, or else by their pictures. Undefined if two would look
 * alike or one is missing, since the names then serve the shopper better.
 */
export function swatchesOf(
  option: string,
  values: string[],
  thumbnailOf?: (value: string) => string | undefined,
): string[] | undefined {
  if (values.length < 2 || optionKind(option) !== 'color') return undefined
  return ifAllDiffer(values.map(swatchOf))
    ?? ifAllDiffer(values.map(value => thumbnailOf?.(value)).map(url => url && `url(${url}) center / cover`))
}
