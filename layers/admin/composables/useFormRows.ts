import type { GridRow } from '#layers/admin/shared/variant-grid'
import type { FormValues } from '#shared/forms'

/** The items of a list in a form, each with its fields by their own names. */
function rowsIn(values: FormValues, name: string): FormValues[] {
  const rows: FormValues[] = []
  // Only this list's values are read, so that typing elsewhere does not redraw it.
  for (const key of Object.keys(values).filter(key => key.startsWith(`${name}.`))) {
    const [, index, ...field] = key.split('.')
    const row = rows[Number(index)] ??= {}
    row[field.join('.')] = values[key] ?? ''
  }
  return rows
}

/** A list of records in a form, to be replaced whole, where `useFormList` only adds and removes. */
export function useFormRows(form: Form, name: string): WritableComputedRef<FormValues[]> {
  return computed({
    get: () => rowsIn(form.values, name),
    set(rows) {
      const others = Object.entries(form.values).filter(([key]) => !key.startsWith(`${name}.`))
      form.problem = null
      form.values = { ...Object.fromEntries(others), ...toFormValues(rows, name) }
    },
  })
}

export function toGridRow(variant: FormValues): GridRow {
  const entries = Object.entries(variant)
  return {
    values: entries.filter(([key]) => key.startsWith('values.')).map(([, value]) => value),
    fields: Object.fromEntries(entries.filter(([key]) => !key.startsWith('values.'))),
  }
}

export function useVariantGrid(form: Form): WritableComputedRef<GridRow[]> {
  const variants = useFormRows(form, 'variants')
  return computed({
    get: () => variants.value.map(toGridRow),
    set: rows => variants.value = rows.map(({ values, fields }) => ({ ...fields, ...toFormValues(values, 'values') })),
  })
}
