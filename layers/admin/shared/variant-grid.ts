import type { FormValues } from '#shared/forms'

// How editing a product's options changes its variants. An option's values exist only as those of the variants.

export interface GridRow {
  values: string[]
  /** The rest of the variant as it is typed, with its id. */
  fields: FormValues
}

const keyOf = (row: GridRow): string => JSON.stringify(row.values)

function withValue(row: GridRow, option: number, value: string): GridRow {
  return { ...row, values: row.values.map((old, index) => index === option ? value : old) }
}

function withoutDuplicates(rows: GridRow[]): GridRow[] {
  const seen = new Set<string>()
  return rows.filter(row => !seen.has(keyOf(row)) && seen.add(keyOf(row)))
}

/** A new variant is priced like its sibling, but has no stock, SKU or barcode. */
function siblingOf({ values, fields }: GridRow): GridRow {
  return { values, fields: { ...fields, id: '', sku: '', barcode: '', stock: fields.stock ? '0' : '', stockWas: '' } }
}

export function valuesOf(rows: GridRow[], option: number): string[] {
  return [...new Set(rows.map(row => row.values[option] ?? ''))].filter(Boolean)
}

export function addOption(rows: GridRow[]): GridRow[] {
  return rows.map(row => ({ ...row, values: [...row.values, ''] }))
}

/** Of variants that differ only in this option, the first one stays. */
export function removeOption(rows: GridRow[], option: number): GridRow[] {
  return withoutDuplicates(rows.map(row => ({ ...row, values: row.values.filter((_, index) => index !== option) })))
}

export function renameValue(rows: GridRow[], option: number, from: string, to: string): GridRow[] {
  return rows.map(row => row.values[option] === from ? withValue(row, option, to) : row)
}

export function removeValue(rows: GridRow[], option: number, value: string): GridRow[] {
  return rows.filter(row => row.values[option] !== value)
}

/**
 * An option's first value is given to the existing variants. Each further value creates the missing variants, or
 * restores them from `saved`.
 */
export function addValue(rows: GridRow[], option: number, value: string, saved: GridRow[]): GridRow[] {
  if (!valuesOf(rows, option).length) return renameValue(rows, option, '', value)
  const ids = new Set(rows.map(row => row.fields.id))
  const dropped = new Map(saved.filter(row => !ids.has(row.fields.id)).map(row => [keyOf(row), row]))
  const made = rows.map(row => withValue(row, option, value)).map(row => dropped.get(keyOf(row)) ?? siblingOf(row))
  return withoutDuplicates([...rows, ...made])
}
