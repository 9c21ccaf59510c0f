import type * as v from 'valibot'
import { countItems, type FormRoute, type FormValues } from '#shared/forms'

/** The reverse of `fromForm`: a record as a form's flat text. */
export function toFormValues(value: unknown, name = ''): FormValues {
  if (typeof value === 'boolean') return { [name]: value ? 'on' : '' }
  if (typeof value === 'string' || typeof value === 'number') return { [name]: String(value) }
  if (!value) return { [name]: '' }
  return Object.fromEntries(Object.entries(value).flatMap(([key, part]) =>
    Object.entries(toFormValues(part, name ? `${name}.${key}` : key))))
}

/** What was typed or added between two moments. Nothing where a list lost an item, since its fields have then moved. */
function editsSince(before: FormValues, now: FormValues): FormValues {
  if (Object.keys(before).some(name => !(name in now))) return {}
  return Object.fromEntries(Object.entries(now).filter(([name, text]) => text !== before[name]))
}

interface AdminFormOptions<Schema extends v.GenericSchema> {
  route: FormRoute
  schema: Schema
  /** What the form opens with. */
  record: object
  /** Gives the record as it was saved, whose new version the form goes on with. */
  save: (input: v.InferOutput<Schema>) => Promise<object>
}

/** `useForm` for editing a record. It says when that is saved, and asks before unsaved work is left behind. */
export function useAdminForm<Schema extends v.GenericSchema>({ route, schema, record, save }: AdminFormOptions<Schema>): Form {
  const auth = useAuthStore()
  const toast = useToastStore()

  const form = useForm({
    route,
    schema,
    values: toFormValues(record),
    send: async (input) => {
      const sent = { ...form.values }
      savedValues = toFormValues(await save(input))
      form.values = { ...savedValues, ...editsSince(sent, form.values) }
      toast.show('Saved.')
    },
  })
  let savedValues = toFormValues(record)

  const isEdited = (): boolean => Object.keys({ ...form.values, ...savedValues })
    .some(name => (form.values[name] ?? '') !== (savedValues[name] ?? ''))
  onBeforeRouteLeave(() => form.pending || !auth.isAdmin || !isEdited() || confirm('Leave without saving your changes?'))

  return form
}

export interface FormList {
  /** Each item's name, such as `zones.0`. Key its fields by it. */
  names: ComputedRef<string[]>
  add: (item: unknown) => void
  remove: (index: number) => void
}

/** A list inside the form around the calling component, whose items can come and go. */
export function useFormList(name: string): FormList {
  const form = inject(FORM)
  if (!form) throw new Error(`The list "${name}" needs a parent that calls useForm().`)

  const names = computed(() => Array.from({ length: countItems(form.values, name) }, (_, index) => `${name}.${index}`))

  return {
    names,
    add: item => form.enter(toFormValues(item, `${name}.${names.value.length}`)),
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
