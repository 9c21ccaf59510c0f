/** Reloads the quote whenever the checkout form or the cart changes. Resolves when the first quote has loaded. */
export async function useLiveQuote(form: Form): Promise<void> {
  const key = `quote:${useId()}`
  const cart = useCartStore()
  const quote = useQuoteStore()

  const refresh = (): Promise<void> => quote.load(quoteRequestOf(form.values))

  watch(() => JSON.stringify(quoteRequestOf(form.values)), refresh)
  // Placing an order empties the cart, but the total that the buyer agreed to should stay on screen.
  watch(() => cart.saved, () => form.pending || refresh())
  // Prefer the quote in the error: it knows the buyer's email, and so whether they have used their code before.
  watch(() => form.problem, (problem) => {
    if (problem?.quote) quote.adopt(problem.quote)
    // Without a response the order may exist. A retry must send the same total, not that of the emptied cart.
    else if (problem && problem.code !== 'UNAVAILABLE') void refresh()
  })

  if (form.problem?.quote) quote.adopt(form.problem.quote)
  else await callOnce(key, refresh, { mode: 'navigation' })
}
