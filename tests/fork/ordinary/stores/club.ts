export const useClubStore = defineStore('club', () => {
  const api = useApi()
  const enqueue = useRequestQueue()

  const offer = ref('')
  const recipe = ref('')
  const giftPrice = ref(0)

  async function loadOffer(): Promise<void> {
    offer.value = (await api.get('/api/members/offer')).offer
  }

  async function loadRecipe(slug: string): Promise<void> {
    recipe.value = (await api.get(`/api/recipes/${slug}`)).title
  }

  async function addGift(variantId: number): Promise<void> {
    const cart = await enqueue(() => api.send('POST /api/cart/lines', { variantId, quantity: 1 }))
    giftPrice.value = cart.subtotal
  }

  return { offer, recipe, giftPrice, loadOffer, loadRecipe, addGift }
})

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useClubStore, import.meta.hot))
