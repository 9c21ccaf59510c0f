import { countItems } from '#shared/forms'

export interface FormList {
  /** Each item's name, such as `zones.0`. Key its fields by it. */
  names: ComputedRef<string[]>
  add: (item: unknown) => void
  remove: (index: number) => void
  replace: (items: unknown[]) => void
}

/** Adds and removes the items of a list in the parent component's form. */
export function useFormList(name: string): FormList {
  const form = inject(FORM)
  if (!form) throw new Error(`The list "${name}" needs a parent that calls useForm().`)

  const names = computed(() => Array.from({ length: countItems(form.values, name) }, (_, index) => `${name}.${index}`))

  return {
    names,
    add: item => form.enter(toFormValues(item, `${name}.${names.value.length}`)),
    replace: items => replaceFormList(form, name, items),
    remove(removed) {
      form.problem = null
      form.values = Object.fromEntries(Object.entries(form.values).flatMap(([key, text]) => {
        if (!key.startsWith(`${name}.`)) return [[key, text]]
        const [position, ...rest] = key.slice(name.length + 1).split('.')
        const index = Number(position)
        return index === removed ? [] : [[[name, index > removed ? index - 1 : index, ...rest].join('.'), text]]
      }))
    },
  }
}
