import { LOCATION_COLUMN, type SquareField, type SquareRow } from './columns'

/** The columns of one location. */
export type Location = Partial<Record<'enabled' | 'current' | 'new' | 'price', SquareField>>

/** The columns that tell one variation of a row from the next. */
export type VariationColumns = Record<'name' | 'price' | 'sku', SquareField>

/** The columns that a file has several of. They are worked out once, and not for each row. */
export interface Layout {
  fields: SquareField[]
  locations: Location[]
  options: Record<'name' | 'value', SquareField>[]
  taxes: SquareField[]
  /** Only the oldest file has more than one variation in a row. */
  variations: VariationColumns[]
}

function locationsOf(row: SquareRow): Location[] {
  const locations: Location[] = row.header('quantity') ? [{ current: 'quantity' }] : []
  const byName = new Map<string, Location>()
  for (const field of row.fields.filter(name => name.startsWith('location'))) {
    const header = (row.meaning(field) ?? row.header(field) ?? '').toLowerCase()
    const part = (['enabled', 'current', 'new'] as const).find(start => header.startsWith(start)) ?? 'price'
    const name = header.replace(LOCATION_COLUMN, '').trim()
    const known = byName.get(name)
    // Two locations may have one name.
    const location = known && !known[part] ? known : {}
    if (location !== known) locations.push(location)
    byName.set(name, location)
    location[part] = field
  }
  return locations
}

function numbersIn(fields: SquareField[], pattern: RegExp): number[] {
  return fields.flatMap(field => pattern.exec(field)?.[1] ?? []).map(Number).sort((a, b) => a - b)
}

export function layoutOf(row: SquareRow): Layout {
  const { fields } = row
  const further = numbersIn(fields, /^variant(\d+)price$/)
    .map((n): VariationColumns => ({ name: `variant${n}name`, price: `variant${n}price`, sku: `variant${n}sku` }))
  return {
    fields,
    locations: locationsOf(row),
    options: numbersIn(fields, /^option(\d+)value$/).map(n => ({ name: `option${n}name`, value: `option${n}value` })),
    taxes: fields.filter(field => field.startsWith('tax')),
    variations: [{ name: 'variation', price: 'price', sku: 'sku' }, ...further],
  }
}
