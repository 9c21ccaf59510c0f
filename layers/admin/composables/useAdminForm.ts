import type * as v from 'valibot'
import type { FormRoute, FormValues } from '#shared/forms'

/** The fields that changed between two snapshots. None if a list lost an item, since its fields then have new names. */
function editsSince(before: FormValues, now: FormValues): FormValues {
  if (Object.keys(before).some(name => !(name in now))) return {}
  return Object.fromEntries(Object.entries(now).filter(([name, text]) => text !== before[name]))
}

interface AdminFormOptions<Schema extends v.GenericSchema> {
  route: FormRoute
  schema: Schema
  /** The form's initial values. */
  record: object
  /** Returns the saved record. The form continues with its values and its new version. */
  save: (input: v.InferOutput<Schema>) => Promise<object>
}

/** `useForm` for editing a record. It shows a toast after saving, and asks before the user leaves unsaved work. */
export function useAdminForm<Schema extends v.GenericSchema>(
  { route, schema, record, save }: AdminFormOptions<Schema>,
): Form {
  const t = useTranslate()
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
      toast.show(t('Saved.'))
    },
  })
  let savedValues = toFormValues(record)

  const isEdited = (): boolean => Object.keys({ ...form.values, ...savedValues })
    .some(name => (form.values[name] ?? '') !== (savedValues[name] ?? ''))
  onBeforeRouteLeave(() =>
    form.pending || !auth.isAdmin || !isEdited() || confirm(t('Leave without saving your changes?')))

  return form
}
