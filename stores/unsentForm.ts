import { type FormValues, withoutPasswords } from '#shared/forms'

interface UnsentForm {
  userId: number
  route: string
  values: FormValues
}

/**
 * Shows: state that outlives a sign-out, for one person only.
 * It keeps what was typed into a form whose session had ended, and so it has no `blank`.
 */
export const useUnsentFormStore = defineStore('unsentForm', () => {
  const auth = useAuthStore()

  const kept = ref<UnsentForm | null>(null)

  watch(() => auth.user?.id, (userId) => {
    if (userId !== kept.value?.userId) kept.value = null
  }, { flush: 'sync' })

  function keep(form: UnsentForm): void {
    const values = withoutPasswords(form.values)
    kept.value = Object.keys(values).length ? { ...form, values } : null
  }

  /** Returns the values once, to the same form, and only if the same user has signed in again. */
  function take(route: string): FormValues | undefined {
    const form = kept.value
    if (form?.route !== route || form.userId !== auth.user?.id) return undefined
    kept.value = null
    return form.values
  }

  return { kept, keep, take }
})

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useUnsentFormStore, import.meta.hot))
