import type { Selectable } from 'kysely'
import { groupBy } from '#server/db/batches'
import { parseList } from '#server/db/json'
import type { Database, Tables } from '#server/db/tables'
import { PRICE_COLUMNS } from '#server/domain/catalog/display'
import type { Period } from '#server/domain/pricing/sales'
import { loadOptionWording, type OptionValues, type OptionWording } from '#server/domain/translations/options'
import { type OptionKind, optionKind } from '#shared/option-kinds'

const COLUMNS = [
  'product_id', 'option_values', 'barcode', 'contents', 'stock', 'backorder', 'grams', 'requires_shipping', 'image_id',
  'running_sale', 'sale_starts_at', 'sale_ends_at', ...PRICE_COLUMNS,
] as const

type Row = Pick<Selectable<Tables['variants']>, 'id' | (typeof COLUMNS)[number]>
  & Record<'starts_at' | 'ends_at', number | null>

export interface ChosenOption {
  name: string
  kind: OptionKind | undefined
  value: string
}

export interface FeedVariant {
  row: Row
  options: ChosenOption[]
  /** Of the sale that gives its price now. */
  sale: Period | null
}

function salePeriodOf(row: Row): Period | null {
  if (row.running_sale === null) return null
  return row.running_sale
    ? { startsAt: row.starts_at, endsAt: row.ends_at }
    : { startsAt: row.sale_starts_at, endsAt: row.sale_ends_at }
}

/** As on the product's page, values stay as the merchant wrote them if two would become the same. */
function translateValues([option, values]: OptionValues, wording: OptionWording): Map<string, ChosenOption> {
  const [name, kind] = [wording.name(option).text, optionKind(option)]
  const translated = values.map(value => wording.value(option, value).text)
  const shown = new Set(translated).size === values.length ? translated : values
  return new Map(values.map((value, at) => [value, { name, kind, value: shown[at] ?? value }]))
}

/** The variants of these products, by product id, with their options in the current language. */
export async function readVariants(
  db: Database,
  optionNames: Map<number, string[]>,
): Promise<Map<number, FeedVariant[]>> {
  if (!optionNames.size) return new Map()
  const rows = await db.selectFrom('variants').leftJoin('sales', 'sales.id', 'running_sale')
    .select(['variants.id', ...COLUMNS, 'starts_at', 'ends_at'])
    .where('product_id', 'in', [...optionNames.keys()]).where('removed', '=', 0).orderBy('position').execute()

  const products = Array.from(groupBy(rows, row => row.product_id), ([id, own]) => {
    const variants = own.map(row => ({ row, values: parseList(row.option_values) }))
    const options = (optionNames.get(id) ?? [])
      .map((name, at): OptionValues => [name, [...new Set(variants.map(({ values }) => values[at] ?? ''))]])
    return { id, variants, options }
  })
  const wording = await loadOptionWording(db, products.flatMap(({ options }) => options))

  return new Map(products.map(({ id, variants, options }) => {
    const shown = options.map(option => translateValues(option, wording))
    return [id, variants.map(({ row, values }) => ({
      row,
      options: values.flatMap((value, at) => shown[at]?.get(value) ?? []),
      sale: salePeriodOf(row),
    }))]
  }))
}
