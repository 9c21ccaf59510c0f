import type { FormValues } from '#shared/forms'
import type { GridRow } from '#layers/admin/shared/variant-grid'

/** Separates a variant's option values from its other form fields. */
export function toGridRow(variant: FormValues): GridRow {
  const entries = Object.entries(variant)
  return {
    values: entries.filter(([key]) => key.startsWith('values.')).map(([, value]) => value),
    fields: Object.fromEntries(entries.filter(([key]) => !key.startsWith('values.'))),
  }
}
