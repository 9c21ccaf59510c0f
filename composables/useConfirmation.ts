interface Confirmation {
  /** Without JavaScript the form leads here, and AccountPage says what was done. */
  next: string
  /** With JavaScript a toast says it. */
  confirm: () => Promise<void>
}

export function useConfirmation(change: Change): Confirmation {
  const router = useRouter()
  const toast = useToastStore()
  const { page, message } = CONFIRMATIONS[change]

  async function confirm(): Promise<void> {
    await router.push(page)
    toast.show(message)
  }

  return { next: `${page}?done=${change}`, confirm }
}
