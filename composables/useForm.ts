import type * as v from 'valibot'
import { type Problem, problemOf, ShopError } from '#shared/errors'
import { type FormRoute, type FormValues, fromForm } from '#shared/forms'
import { msg } from '#shared/messages'
import { parseInput } from '#shared/schemas/parse'

export interface Form {
  route: FormRoute
  values: FormValues
  problem: Problem | null
  pending: boolean
  /** Sets the values of fields and clears their errors, as typing does. */
  enter: (values: FormValues) => void
  submit: (event: SubmitEvent) => Promise<void>
}

interface FormOptions<Schema extends v.GenericSchema> {
  /** The API route that gets the form when there is no JavaScript. */
  route: FormRoute
  /** The same schema that the route checks. */
  schema: Schema
  values?: FormValues
  send: (input: v.InferOutput<Schema>) => Promise<unknown>
}

const NOT_SENT = msg('Your session had ended, so this has not been saved yet. We kept what you typed.')

/**
 * The state of one form, provided to the BaseFields inside it. Nuxt has no form helper, and `v-model` alone cannot
 * show a form again that was posted without JavaScript, or that was sent after the session had ended.
 */
export function useForm<Schema extends v.GenericSchema>({ route, schema, values, send }: FormOptions<Schema>): Form {
  const t = useTranslate()
  const rejected = useFormStore().rejectionOf(route)
  const auth = useAuthStore()
  const unsent = import.meta.client ? useUnsentFormStore() : undefined
  const typedBefore = unsent?.take(route)
  const form = reactive<Form>({
    route,
    values: typedBefore ?? { ...values, ...rejected?.values },
    problem: typedBefore ? { code: 'NOT_SIGNED_IN', message: t(NOT_SENT) } : rejected?.problem ?? null,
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
    const element = event.target
    if (form.pending || !(element instanceof HTMLFormElement)) return
    const userId = auth.user?.id
    form.pending = true
    form.problem = null
    try {
      // Read the values as the browser would post them, so that the input is the same with and without JavaScript.
      const typed = Object.fromEntries(new FormData(element, event.submitter))
      await send(parseInput(schema, fromForm(schema, typed), t))
    }
    catch (error) {
      if (!(error instanceof ShopError)) console.error(error)
      form.problem = problemOf(error, t)
      if (userId && form.problem.code === 'NOT_SIGNED_IN') unsent?.keep({ userId, route, values: form.values })
      await nextTick()
      const firstInvalid = element.querySelector<HTMLElement>('[aria-invalid=true]')
      // The error message may be outside the <form>, next to the submit button.
      ;(firstInvalid ?? element.parentElement?.querySelector<HTMLElement>('[role=alert]'))?.focus()
    }
    finally {
      form.pending = false
    }
  }

  provide(FORM, form)
  return form
}
