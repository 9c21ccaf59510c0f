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
    set: rows => replaceFormList(form, name, rows),
  })
}
