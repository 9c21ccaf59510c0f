import { fold, slugify } from '#shared/text'
import { groupBy } from '../../../db/batches'
import type { Flag } from '../../../db/tables'
import { splitImages, splitList } from '../cells'
import type { ProductDraft, VariantDraft, VariantFields } from '../drafts'
import { BadRow, type Findings, quote } from '../report'
import { readGrams } from '../weights'
import { nameIn, typesOf, type WooField, type WooRow } from './columns'
import { readPrices } from './prices'

const MAX_COMBINATIONS = 2_048
/** WooCommerce writes prices with the shop's decimal mark, but weights always with a point. */
const WEIGHT_MARK = '.'

interface Option {
  name: string
  values: string[]
  /** The values in lower case, and by their slugs: a variation may give either. */
  bySpelling: Map<string, string>
}

function optionWith(name: string, values: string[]): Option {
  // A slug that "C++" and "C#" share stands for neither.
  const bySlug = [...groupBy(values, slugify)].flatMap(([slug, [value, rival]]) => value && !rival ? [[slug, value] as const] : [])
  return { name, values, bySpelling: new Map([...bySlug, ...values.toReversed().map(value => [value.toLowerCase(), value] as const)]) }
}

/** A row's attributes by their folded names. */
function attributesOf(row: WooRow): Map<string, { name: string, text: string }> {
  const fields = row.fields.filter(field => /^attribute\d+name$/.test(field))
  return new Map(fields.sort((a, b) => a.length - b.length || (a < b ? -1 : 1)).flatMap((field) => {
    const name = nameIn(row, field)
    return name ? [[fold(name), { name, text: nameIn(row, field.replace('name', 'value') as WooField) ?? '' }]] : []
  }))
}

function ownCount(row: WooRow): number | null | undefined {
  return row.text('quantity')?.toLowerCase() === 'parent' ? null : row.count('quantity')
}

function isInStock(row: WooRow): boolean {
  const text = row.text('inStock') ?? ''
  return /^in ?stock$/i.test(text) || (!/^out ?of ?stock$/i.test(text) && row.flag('inStock', 1) !== 0)
}

function readStock(row: WooRow): Partial<VariantFields> {
  const waits = /^(?:on)?backorder$/i.test(row.text('inStock') ?? '')
  const count = ownCount(row)
  const backorder = waits || row.text('backorders')?.toLowerCase() === 'notify' ? 1 : row.flag('backorders', 0)
  if (typeof count === 'number' || waits || isInStock(row)) return { stock: count, backorder }
  return { stock: 0, backorder: 0 }
}

function readTaxable(row: WooRow, parent: WooRow): Flag | undefined {
  const status = (parent.text('taxStatus') || row.text('taxStatus'))?.toLowerCase()
  if (status === undefined) return undefined
  if (!/^(?:taxable|shipping|none)?$/.test(status)) {
    throw row.bad('taxStatus', `${quote(status)} is not "taxable", "shipping" or "none".`)
  }
  return status === 'shipping' || status === 'none' ? 0 : 1
}

/** A simple product is its own parent. */
export function readVariant(row: WooRow, parent: WooRow): VariantDraft {
  const types = typesOf(row)
  const grams = readGrams(row, 'weight', WEIGHT_MARK)
  const images = row === parent ? undefined : row.text('image')
  if (types.includes('downloadable')) row.warn('The shop does not deliver downloads. Send the file to each buyer yourself.')
  return {
    row: row.number,
    optionValues: undefined,
    keepsSale: row.text('salePrice') === undefined,
    inStock: row.text('quantity') === undefined && row.text('inStock') === '1',
    fields: {
      ...readPrices(row),
      ...readStock(row),
      sku: row.code('sku'),
      barcode: row.code('barcode'),
      cost: row.money('cost'),
      grams: grams === null ? readGrams(parent, 'weight', WEIGHT_MARK) ?? 0 : grams,
      taxable: readTaxable(row, parent),
      requires_shipping: types.length ? (types.includes('virtual') ? 0 : 1) : undefined,
      image: images === undefined ? undefined : splitImages(images)[0] ?? null,
    },
  }
}

/** The attributes that the variations name, in the parent's order. Its others only describe it. */
function optionsOf(parent: WooRow, rows: WooRow[]): Option[] {
  const offered = attributesOf(parent)
  const named = rows.map(attributesOf)
  const keys = new Set([...offered.keys(), ...named.flatMap(attributes => [...attributes.keys()])])
  return [...keys].flatMap((key) => {
    const uses = named.flatMap(attributes => attributes.get(key) ?? [])
    const listed = splitList(offered.get(key)?.text.replaceAll('|', ',') ?? '')
    const values = listed.length ? listed : [...new Set(uses.map(use => use.text.replaceAll('\\,', ',')).filter(Boolean))]
    return uses[0] && values.length ? [optionWith((offered.get(key) ?? uses[0]).name, values)] : []
  })
}

/** A blank attribute means "any", and stands for each of its values. */
function combinationsOf(row: WooRow, options: Option[]): string[][] {
  const attributes = attributesOf(row)
  return options.reduce<string[][]>((combinations, { name, values, bySpelling }) => {
    const given = attributes.get(fold(name))?.text.replaceAll('\\,', ',')
    const listed = given && bySpelling.get(given.toLowerCase())
    // A slug is in lower case, so other text matches only the value itself.
    const matches = listed && (given === given.toLowerCase() || listed.toLowerCase() === given.toLowerCase())
    const choices = given ? [matches ? listed : given] : values
    if (combinations.length * choices.length > MAX_COMBINATIONS) {
      throw new BadRow(`The blank attributes stand for more than ${MAX_COMBINATIONS} variants. Fill some in.`, row.number)
    }
    return combinations.flatMap(combination => choices.map(choice => [...combination, choice]))
  }, [[]])
}

/** The shop counts each variant by itself, so stock that several shared is divided, and never multiplied. */
function divideStock(row: WooRow, variants: VariantDraft[]): void {
  const count = ownCount(row)
  if (typeof count !== 'number' || !variants.length) return
  if (variants.length > 1) row.warn('Stock that several variants shared was divided among them. Check their counts.')
  const { backorder } = readStock(row)
  const priced = variants.filter(({ fields }) => fields.price !== null)
  const sharing = priced.length ? priced : variants
  for (const { fields } of variants) Object.assign(fields, { stock: 0, backorder })
  for (const [index, { fields }] of sharing.entries()) {
    fields.stock = Math.floor((count + sharing.length - 1 - index) / sharing.length)
  }
}

function readVariation(row: WooRow, parent: WooRow): VariantDraft {
  const variant = readVariant(row.check(), parent)
  // The variations of a draft are exported as -1, and only 0 means that one is switched off.
  if (!/^(?:0|false|private)$/i.test(row.text('published') ?? '')) return variant
  row.warn('A variation that is switched off was taken without its price.')
  return { ...variant, fields: { ...variant.fields, price: null } }
}

export function readVariations(
  parent: WooRow,
  rows: WooRow[],
  findings: Findings,
): Pick<ProductDraft, 'optionNames' | 'variants' | 'incomplete'> {
  const options = optionsOf(parent, rows)
  const read = rows.flatMap(row => findings.attempt(() =>
    ({ row, variant: readVariation(row, parent), combinations: combinationsOf(row, options) })) ?? [])
  const taken = new Set<string>()
  const variants: VariantDraft[] = []
  const onParentStock: VariantDraft[] = []

  // A variation that names its values outranks one that is open to any.
  for (const { row, variant, combinations } of read.toSorted((a, b) => a.combinations.length - b.combinations.length)) {
    const free = combinations.filter(values => !taken.has(JSON.stringify(values)))
    for (const values of options.length ? free : []) taken.add(JSON.stringify(values))
    if (!free.length) row.warn('Another variation has the same attributes, so this one was left out.')
    const own = free.map(values =>
      ({ ...variant, optionValues: values.length ? values : undefined, fields: { ...variant.fields } }))
    divideStock(row, own)
    if (variant.fields.stock === null) onParentStock.push(...own)
    variants.push(...own)
  }
  divideStock(parent, onParentStock)

  return {
    optionNames: options.length ? options.map(option => option.name) : undefined,
    variants: variants.sort((a, b) => a.row - b.row),
    incomplete: read.length < rows.length,
  }
}
