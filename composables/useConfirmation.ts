interface Confirmation {
  /** Without JavaScript: the form redirects to this URL, and AccountPage shows the message. */
  next: string
  /** With JavaScript: goes to the page, and shows the message in a toast. */
  confirm: () => Promise<void>
}

/** Tells the customer that a change to their account is saved. */
export function useConfirmation(change: AccountChange): Confirmation {
  const t = useTranslate()
  const router = useRouter()
  const toast = useToastStore()
  const { page, message } = CONFIRMATIONS[change]

  async function confirm(): Promise<void> {
    await router.push(page)
    toast.show(t(message))
  }

  return { next: `${page}?done=${change}`, confirm }
}
