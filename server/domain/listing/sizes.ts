import { fold } from '#shared/text'

/** A size as read from a label: "EU 42" is 42 after the prefix "eu", and "XL" is 2 in the unit LETTERS. */
export interface Size {
  prefix: string
  amount: number
  unit: string
}

export const LETTERS = 'S to L'
export const BEDS = 'twin to king'

const BED_NAMES = [
  'crib', 'cot', 'single', 'twin', 'small double', 'double', 'full', 'queen', 'king', 'california king', 'super king',
]
const BED = new RegExp(`^(?:${BED_NAMES.join('|')})\\b`)

const SHORT_FORMS: [RegExp, string][] = [
  [/\bextra[ -]?/g, 'x'],
  [/(?<![a-wyz])(?:small|sm)\b/g, 's'],
  [/\b(?:medium|med|md)\b/g, 'm'],
  [/(?<![a-wyz])(?:large|lg)\b/g, 'l'],
  [/^(?:short|klein|petite?|pequen[oa]|piccol[oa])$/, 's'],
  [/^(?:regular|standard|mittel|moyen(?:ne)?|median[oa]|medi[oa])$/, 'm'],
  [/^(?:long|tall|gross|groot|grande?)$/, 'l'],
  // 1,000 has a thousands separator, where 0,750 and 9,5 have a decimal comma.
  [/(?<![\d.,])([1-9]\d{0,2}),(\d{3})(?!\d)/g, '$1$2'],
]

/** M, XXS, X-L, 3XL or 3X, and perhaps a second size, as in S/M. Not the 2 x 4 of timber or the M8 of a bolt. */
const LETTER_SIZE = /(?<=^|[ (])(?:(\d) ?x(?! ?\d)[ -]?([sl])?|(x*)[ -]?([sml]))(?![\p{L}\d])( ?[/-] ?\d?x*[sml]\b)?/u
/** 8, 8.5, 8 1/2 or 1/2. */
const AMOUNT = /(?:(?:(\d+)[ -])?(\d)[/⁄]([2348]|16)(?!\d)|(\d*[.,]?\d+))/u
/** The rest of a range, or of a size such as 20 x 30. */
const MORE_AMOUNTS = /(?: ?(?:[x×/–-]|to) ?[\d.,]+)*/u
const UNIT = /[ -]?(fl\.? ?oz|\p{L}+|["”'])?/u
const NUMBER = new RegExp(AMOUNT.source + MORE_AMOUNTS.source + UNIT.source, 'u')

function readLetters(text: string): Size | undefined {
  const match = LETTER_SIZE.exec(text)
  if (!match) return undefined
  const [, count, countedLetter = 'l', extras = '', letter = countedLetter, second] = match
  const steps = 1 + Number(count ?? extras.length)
  const amount = letter === 'm' ? 0 : letter === 's' ? -steps : steps
  return { prefix: text.slice(0, match.index).trim(), amount: amount + (second ? 0.5 : 0), unit: LETTERS }
}

function readNumber(text: string): Size | undefined {
  const match = NUMBER.exec(text)
  if (!match) return undefined
  const [, whole = 0, numerator, denominator, decimal, unit = ''] = match
  const amount = decimal ? Number(decimal.replace(',', '.')) : Number(whole) + Number(numerator) / Number(denominator)
  return { prefix: text.slice(0, match.index).trim(), amount, unit: unit.replace(/[. ]/g, '') }
}

export function readSize(label: string): Size | undefined {
  // Add a space first, or `fold` would turn 7½ into 71/2.
  const folded = fold(label.replace(/(?<=\d)(?=[¼-¾⅐-⅞])/g, ' '))
  if (/^(?:newborn|nb)\b/.test(folded)) return { prefix: '', amount: -1, unit: 'months' }
  const bed = BED.exec(folded)?.[0]
  if (bed) return { prefix: '', amount: BED_NAMES.indexOf(bed), unit: BEDS }

  const text = SHORT_FORMS.reduce((shortened, [long, short]) => shortened.replace(long, short), folded)
  const [letters, number] = [readLetters(text), readNumber(text)]
  // Whichever comes first: "M (38)" is a letter size, and "0.5 L" a number.
  return letters && (!number || letters.prefix.length <= number.prefix.length) ? letters : number
}
