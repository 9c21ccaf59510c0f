import { fold } from '#shared/text'
import { t } from '../../language'
import type { DecimalMark } from './numbers'
import type { Row } from './row'

const UNITS: [names: string, grams: number][] = [
  ['mg мг', 0.001],
  ['g gr grs gm gms gram grams gramm gramme grammes gramo gramos grama gramas grammo grammi gramy gramów '
    + 'г гр грамм грамма граммов 克 公克 グラム غ غم جم غرام جرام', 1],
  ['kg kgs kilo kilos kilogram kilograms kilogramm kilogramme kilogrammes kilogramo kilogramos quilo quilos quilograma '
    + 'quilogramas chilo chili chilogrammo chilogrammi kilogramy kilogramów кг килограмм килограмма килограммов '
    + '公斤 千克 キロ キログラム كجم كغ كغم كيلو كيلوغرام كيلوجرام', 1000],
  // The German Pfund and the Dutch pond are missing, since they also mean 500 g.
  ['lb lbs pound pounds libra libras libbra libbre livre livres libre funt funty funtów фунт фунта фунты фунтов '
    + '磅 ポンド رطل باوند', 453.59237],
  ['oz ozs ounce ounces unze unzen onza onzas onça onças oncia once onces uncja uncje uncji унция унции унций '
    + '盎司 オンス أونصة أوقية', 28.349523125],
]
const GRAMS = new Map(UNITS.flatMap(([names, grams]) => names.split(' ').map(name => [fold(name), grams] as const)))
const TONNE = 1_000_000
/** Chinese and Japanese put no space before a Latin unit. */
const WORDS = /\p{sc=Latin}+|[^\P{L}\p{sc=Latin}]+/gu

/** The grams in the unit that ends a header such as `Weight (kg)` or `WeightKg`. */
function gramsPerUnit(header = ''): number | undefined {
  return GRAMS.get(fold(header).replace(/^weight/, '').match(WORDS)?.at(-1) ?? '')
}

/** Such a column may also hold a yarn's or a paper's weight. Only its cells can say that it is the parcel's. */
function isBareHeader(header = ''): boolean {
  return /^weight$/i.test(header)
}

function unitOfColumn(header: string | undefined, meaning: string | undefined): number | undefined {
  return gramsPerUnit(header) ?? gramsPerUnit(meaning) ?? (isBareHeader(header) && !meaning ? undefined : 1)
}

export function isWeightHeader(header: string): boolean {
  if (isBareHeader(header)) return true
  return /^weight\P{L}*(?:in )?\p{L}+\P{L}*$/iu.test(header) && gramsPerUnit(header) !== undefined
}

/** `350 g` as its number and the grams in its unit. */
export function splitWeight(text: string): { size: string, unit?: number } {
  const [, size = '', name] = /^([^\p{L}]{1,40}(?:[Ee][+-]\d{1,3} ?)?)([\p{L}㎏]{1,12})\.?$/u.exec(text) ?? []
  const unit = name && GRAMS.get(fold(name))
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
  const { size, unit = unitOfColumn(row.header(field), row.meaning(field)) } = splitWeight(text)
  if (unit === undefined) {
    row.warn(t('A weight without a unit was left out. Name the unit in the cell or in the header, as in Weight (kg).'))
    return undefined
  }
  // Nobody weighs to a thousandth of a gram, so the dot in 1.250 g may be a thousands separator.
  const weight = row.measure(field, size, usualMark && unit > 1 && size.includes(usualMark) ? usualMark : undefined)
  if (weight < 0) throw row.bad(field, t('A weight cannot be below zero.'))
  if (weight * unit >= TONNE) row.warn(t('The weight is a tonne or more. Check its unit and its decimal mark.'))
  return Math.round(weight * unit)
}
