import type * as v from 'valibot'
import { type Problem, problemOf, ShopError } from '#shared/errors'
import { type FormRoute, type FormValues, fromForm } from '#shared/forms'
import { parseInput } from '#shared/schemas/parse'

export interface Form {
  route: FormRoute
  values: FormValues
  problem: Problem | null
  pending: boolean
  /** Sets fields as typing would, so that their errors go. */
  enter: (values: FormValues) => void
  submit: (event: SubmitEvent) => Promise<void>
}

interface FormOptions<Schema extends v.GenericSchema> {
  /** Where the form goes without JavaScript. */
  route: FormRoute
  /** The same schema that the route checks. */
  schema: Schema
  values?: FormValues
  send: (input: v.InferOutput<Schema>) => Promise<unknown>
}

const NOT_SENT = 'Your session had ended, so this has not been saved yet. We kept what you typed.'

/** The state of one form, which the BaseFields inside it find by themselves. */
export function useForm<Schema extends v.GenericSchema>({ route, schema, values, send }: FormOptions<Schema>): Form {
  const rejected = useFormStore().rejectionOf(route)
  const auth = useAuthStore()
  const unsent = import.meta.client ? useUnsentFormStore() : undefined
  const typedBefore = unsent?.take(route)
  const form = reactive<Form>({
    route,
    values: typedBefore ?? { ...values, ...rejected?.values },
    problem: typedBefore ? { code: 'NOT_SIGNED_IN', message: NOT_SENT } : rejected?.problem ?? null,
    pending: false,
    enter,
    submit,
  })

  function enter(changes: FormValues): void {
    for (const [name, text] of Object.entries(changes)) {
      form.values[name] = text
      if (form.problem?.fields?.[name]) form.problem.fields[name] = ''
    }
  }

  async function submit(event: SubmitEvent): Promise<void> {
    event.preventDefault()
    if (form.pending) return
    const element = event.target as HTMLFormElement
    const userId = auth.user?.id
    form.pending = true
    form.problem = null
    try {
      // Read from the page, as the browser would post it, so that both ways of sending agree.
      const typed = Object.fromEntries(new FormData(element, event.submitter)) as FormValues
      await send(parseInput(schema, fromForm(schema, typed)))
    }
    catch (error) {
      if (!(error instanceof ShopError)) console.error(error)
      form.problem = problemOf(error)
      if (userId && form.problem.code === 'NOT_SIGNED_IN') unsent?.keep({ userId, route, values: form.values })
      await nextTick()
      const firstToMend = element.querySelector<HTMLElement>('[aria-invalid=true]')
      // The message may sit beside the form, with its button.
      ;(firstToMend ?? element.parentElement?.querySelector<HTMLElement>('[role=alert]'))?.focus()
    }
    finally {
      form.pending = false
    }
  }

  provide(FORM, form)
  return form
}
