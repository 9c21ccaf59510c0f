export interface Field {
  id: string
  value: WritableComputedRef<string>
  error: ComputedRef<string | undefined>
}

/** Binds an input to its value and its error in the nearest `useForm`. */
export function useField(name: string): Field {
  const id = useId()
  const form = inject(FORM)
  if (!form) throw new Error(`The field "${name}" needs a parent that calls useForm().`)

  const value = computed({
    get: () => form.values[name] ?? '',
    set: text => form.enter({ [name]: text }),
  })

  return { id, value, error: computed(() => form.problem?.fields?.[name] || undefined) }
}
