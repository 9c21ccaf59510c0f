import type { RouteLocationNormalized } from 'vue-router'
import type { ListingQuery } from '#shared/listing-query'
import type { Listing } from '#shared/types/catalog'

export interface ListingPage {
  query: ComputedRef<ListingQuery>
  listing: ComputedRef<Listing | undefined>
}

/** Loads the listing that the URL describes. Only the URL holds the query, so reload, sharing and Back all work. */
export async function useListing(): Promise<ListingPage> {
  const route = useRoute()
  const shop = useShopStore()
  const store = useProductStore()

  const queryOf = ({ query, params }: RouteLocationNormalized): ListingQuery =>
    readFilters({ ...query, category: params.slug ?? query.category }, shop.info.currency)
  const query = computed(() => queryOf(route))
  const listing = useLastDefined(() => store.listingFor(query.value))

  await usePageLoad(to => store.loadListing(queryOf(to)))
  return { query, listing }
}
