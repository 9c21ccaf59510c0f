/** Puts these items in place of the form's list with this name. */
export function replaceFormList(form: Form, name: string, items: unknown[]): void {
  const others = Object.entries(form.values).filter(([key]) => !key.startsWith(`${name}.`))
  form.problem = null
  form.values = { ...Object.fromEntries(others), ...toFormValues(items, name) }
}
