import type { FormValues } from '#shared/forms'

function groupOf(name: string): string {
  return name.replace(/\..*/, '')
}

/** One edited address field keeps the whole address, so that a draft is never mixed with a saved address. */
function editedValues(start: FormValues, now: FormValues): FormValues {
  const edited = new Set(Object.keys(now).filter(name => now[name] !== (start[name] ?? '')).map(groupOf))
  return Object.fromEntries(Object.entries(now).filter(([name]) => edited.has(groupOf(name))))
}

/** Fills the form from the stored draft, then saves each edit to the draft. */
export function useCheckoutDraft(form: Form): void {
  const draft = useCheckoutDraftStore()
  // The server sent back what was posted, and that is newer than any draft.
  const rejected = form.problem !== null
  const start = rejected ? {} : { ...form.values }

  // Before mount, this would cause a hydration mismatch. plugins/early-input.client.ts runs after it, so text that
  // was typed before hydration replaces the draft.
  onMounted(() => {
    for (const [name, text] of Object.entries(rejected ? {} : draft.values)) {
      if (form.values[name] === start[name]) form.values[name] = text
    }
    watch(() => editedValues(start, form.values), draft.keep, { immediate: true })
  })
}
