import { countItems } from '#shared/forms'

export interface FormList {
  /** Each item's name, such as `zones.0`. Key its fields by it. */
  names: ComputedRef<string[]>
  add: (item: unknown) => void
  remove: (index: number) => void
  /** Does nothing if either is past an end of the list. */
  swap: (a: number, b: number) => void
  replace: (items: unknown[]) => void
}

/** Adds and removes the items of a list in the parent component's form. */
export function useFormList(name: string): FormList {
  const form = inject(FORM)
  if (!form) throw new Error(`The list "${name}" needs a parent that calls useForm().`)

  const names = computed(() => Array.from({ length: countItems(form.values, name) }, (_, index) => `${name}.${index}`))

  /** Gives each item's fields a new position, or drops them if it is null. */
  const renumber = (positionOf: (index: number) => number | null): void => {
    form.problem = null
    form.values = Object.fromEntries(Object.entries(form.values).flatMap(([key, text]) => {
      if (!key.startsWith(`${name}.`)) return [[key, text]]
      const [index, ...rest] = key.slice(name.length + 1).split('.')
      const position = positionOf(Number(index))
      return position === null ? [] : [[[name, position, ...rest].join('.'), text]]
    }))
  }

  return {
    names,
    add: item => form.enter(toFormValues(item, `${name}.${names.value.length}`)),
    replace: items => replaceFormList(form, name, items),
    remove: removed => renumber(index => index === removed ? null : index - Number(index > removed)),
    swap(a, b) {
      if (names.value[a] && names.value[b]) renumber(index => index === a ? b : index === b ? a : index)
    },
  }
}
