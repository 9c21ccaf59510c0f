import { readPage } from '#shared/listing-query'
import type { ProductReviews } from '../shared/types'

/**
 * The page of a product's reviews that the URL asks for, as in `?reviews=2`. The server waits for it, so it is in the
 * HTML. The browser does not wait, so a click opens the product at once.
 */
export function useProductReviews(slug: string): Readonly<Ref<ProductReviews | undefined>> {
  const store = useProductReviewsStore()
  const route = useRoute()
  const page = computed(() => readPage(route.query.reviews))

  // The product can be bought without its reviews, so a failure only leaves them out.
  const load = (): Promise<void> => store.load(slug, page.value).catch(() => undefined)

  onServerPrefetch(load)
  // After hydration this makes no call: the store has the page from the payload.
  onMounted(load)
  watch(page, load)

  return useLastDefined(() => store.pageOf(slug, page.value))
}
