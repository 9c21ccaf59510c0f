import { skipHydrate } from 'pinia'
import type { StorageLike } from 'pinia-plugin-persistedstate'
import * as v from 'valibot'
import type { NewTip, Tips } from '#shared/tips'
import type { Product } from '#shared/types/catalog'

export const useTipsStore = defineStore('tips', () => {
  const api = useApi()
  const inTurn = useTurns()

  const items = ref<string[]>([])
  const sent = skipHydrate(ref(0))
  const products = shallowRef(new Map<string, Product>())

  const loader = useLoader<Tips>(reply => items.value = reply.items)
  const loadProduct = useCache(products, { entries: 2, freshMs: 60_000 }, slug => api.get(`/api/products/${slug}`))

  function load(): Promise<void> {
    return loader.load(() => api.get<Tips>('/api/tips'))
  }

  async function add(tip: NewTip): Promise<void> {
    items.value = (await inTurn(() => api.send<Tips>('POST /api/tips', tip))).items
    sent.value++
  }

  return { items, sent, products, load, loadProduct, add }
}, {
  blank: () => ({ items: [], sent: 0, products: new Map() }),
  shareWithTabs: ['items'],
  persist: {
    storage: piniaPluginPersistedstate.localStorage() as StorageLike,
    pick: ['sent'],
    serializer: checkedJson(v.object({ sent: v.number() })),
  },
})

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useTipsStore, import.meta.hot))
