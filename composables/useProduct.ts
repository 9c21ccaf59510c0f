import { problemOf } from '#shared/errors'
import type { Product } from '#shared/types/catalog'

/** Loads the product that the URL names. One that was prefetched shows at once, and is then checked with the server. */
export async function useProduct(): Promise<Readonly<Ref<Product | undefined>>> {
  const store = useProductStore()
  const route = useRoute()
  const router = useRouter()
  const key = productKey(route)
  const product = useLastDefined(() => store.products.get(key))

  // This makes no call if the product is fresh from the server. If the network fails, the prefetched one stays.
  onMounted(() => store.loadProduct(key).catch((error: unknown) => {
    const isStillOpen = router.currentRoute.value.path === route.path
    if (isStillOpen && problemOf(error).code === 'NOT_FOUND') showError(toPageError(error))
  }))

  await usePageLoad(async () => store.canShowProduct(key) || store.loadProduct(key))
  return product
}
