/** Keeps the quote in step with the checkout form and the cart. It resolves when there is a first one to show. */
export async function useLiveQuote(form: Form): Promise<void> {
  const app = useNuxtApp()
  const cart = useCartStore()
  const quote = useQuoteStore()

  const field = (name: string): string => form.values[name] ?? ''
  const refresh = (): Promise<void> => quote.load({
    address: { country: field('address.country'), region: field('address.region') },
    shippingMethod: field('shippingMethod'),
  })

  watch([() => field('address.country'), () => field('address.region'), () => field('shippingMethod')], refresh)
  // While an order is under way the cart empties, and the total that was agreed to should stay on screen.
  watch(() => cart.saved, () => form.pending || refresh())
  // The refusal's own quote knows the buyer's email, and so whether they have used their code before.
  watch(() => form.problem, (problem) => {
    if (problem?.quote) quote.adopt(problem.quote)
    // With no reply the order may exist, and the second try has to name the same total, not that of an emptied cart.
    else if (problem && problem.code !== 'UNAVAILABLE') void refresh()
  })

  if (form.problem?.quote) quote.adopt(form.problem.quote)
  else if (!app.isHydrating) await refresh()
}
