import { MAX_VARIANTS } from '#shared/product-limits'
import { fold, slugify } from '#shared/text'
import { groupBy } from '../../../db/batches'
import { t } from '../../../language'
import { splitList } from '../cells'
import { countOf } from '../combinations'
import { MAX_FILE_OPTIONS, tooManyOptions, tooManyVariants } from '../product-limits'
import { BadRow } from '../report'
import { nameIn, type WooField, type WooRow } from './columns'

interface Option {
  name: string
  values: string[]
  /** The listed value that a variation means. It may give one in another case, or as its slug. */
  find: (given: string) => string | undefined
}

function optionWith(name: string, values: string[]): Option {
  const byLowerCase = groupBy(values, value => value.toLowerCase())
  let bySlug: Map<string, string[]> | undefined
  function find(given: string): string | undefined {
    const [listed] = byLowerCase.get(given.toLowerCase()) ?? []
    if (listed) return listed
    bySlug ??= groupBy(values, slugify)
    // If two values have the same slug, as "C++" and "C#" do, it matches neither.
    const [value, otherMatch] = bySlug.get(given) ?? []
    return otherMatch ? undefined : value
  }
  return { name, values, find }
}

/** A row's attributes, keyed by name without case or accents. */
function attributesOf(row: WooRow): Map<string, { name: string, text: string }> {
  const fields = row.fields.filter(field => /^attribute\d+name$/.test(field))
  return new Map(fields.sort((a, b) => a.length - b.length || (a < b ? -1 : 1)).flatMap((field) => {
    const name = nameIn(row, field)
    return name ? [[fold(name), { name, text: nameIn(row, field.replace('name', 'value') as WooField) ?? '' }]] : []
  }))
}

/** The options are the attributes that the variations use, in the parent's order. Other attributes are ignored. */
export function optionsOf(parent: WooRow, rows: WooRow[]): Option[] {
  const offered = attributesOf(parent)
  const named = groupBy(rows.flatMap(row => [...attributesOf(row)]), ([key]) => key)
  const options = [...new Set([...offered.keys(), ...named.keys()])].flatMap((key) => {
    const uses = named.get(key)?.map(([, use]) => use) ?? []
    if (!uses[0]) return []
    const listed = splitList(offered.get(key)?.text.replaceAll('|', ',') ?? '')
    const values = listed.length
      ? listed
      : [...new Set(uses.map(use => use.text.replaceAll('\\,', ',')).filter(Boolean))]
    return values.length ? [optionWith((offered.get(key) ?? uses[0]).name, values)] : []
  })
  if (options.length > MAX_FILE_OPTIONS) throw new BadRow(tooManyOptions(), parent.number)
  return options
}

/** The names of a product's attributes that only describe it, such as its material. */
export function otherAttributesOf(row: WooRow, optionNames: string[] = []): string[] {
  const options = new Set(optionNames.map(fold))
  return [...attributesOf(row)].flatMap(([key, { name, text }]) => text && !options.has(key) ? name : [])
}

export function tooManyCombinations(row: WooRow): BadRow {
  return new BadRow(`${tooManyVariants()} ${t('Fill in some blank attributes.')}`, row.number)
}

/** For each option, the values that a variation stands for. A blank attribute means "any", and stands for all. */
export function choicesOf(row: WooRow, options: Option[]): string[][] {
  const attributes = attributesOf(row)
  const choices = options.map(({ name, values, find }) => {
    const given = attributes.get(fold(name))?.text.replaceAll('\\,', ',')
    return given ? [find(given) ?? given] : values
  })
  if (countOf(choices) > MAX_VARIANTS) throw tooManyCombinations(row)
  return choices
}
