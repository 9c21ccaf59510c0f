export interface FormDialog {
  isOpen: Ref<boolean>
  /** An Idempotency-Key that stays the same until the dialog is opened again, so that a second press is a retry. */
  key: Ref<string>
  /** Starts the form afresh with these values, and shows it. */
  open: (form: Form, record: object) => void
}

/** The state of an AdminDialogForm. */
export function useFormDialog(): FormDialog {
  const isOpen = ref(false)
  const key = ref('')

  function open(form: Form, record: object): void {
    form.values = toFormValues(record)
    form.problem = null
    key.value = newIdempotencyKey()
    isOpen.value = true
  }

  return { isOpen, key, open }
}
