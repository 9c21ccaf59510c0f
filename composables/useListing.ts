import type { RouteLocationNormalized } from 'vue-router'
import { firstText, type ListingQuery, listingSearch, type RawQuery, readListingQuery } from '#shared/listing-query'
import { decimalsOf, fromDecimal } from '#shared/money'
import { categoryPath } from '#shared/paths'
import type { Listing } from '#shared/types/catalog'

export interface ListingPage {
  query: ComputedRef<ListingQuery>
  listing: ComputedRef<Listing | undefined>
}

/** Reads the filter form, whose prices are as people type them (`19,99`), or a link, whose prices are minor units. */
export function readFilters(raw: RawQuery, currency: string): ListingQuery {
  const decimalMark = new RegExp(`[.,](?=\\d{0,${decimalsOf(currency)}}$)`)
  const typed = (value: unknown): string | undefined => {
    const parts = firstText(value).split(decimalMark).map(part => part.replace(/\D/g, ''))
    return fromDecimal(parts.join('.'), currency)?.toString()
  }
  return readListingQuery({ minPrice: typed(raw.priceFrom), maxPrice: typed(raw.priceTo), ...raw })
}

/** The address of a listing after a change, which begins again at page 1 unless the change says otherwise. */
export function listingLink(query: ListingQuery, change: Partial<ListingQuery> = {}): string {
  const next = { ...query, page: 1, ...change }
  if (next.q) return `/search${listingSearch(next)}`
  return (next.category ? categoryPath(next.category) : '/products') + listingSearch({ ...next, category: '' })
}

/** The listing that the URL describes. The URL is the only copy of the query, so reload, sharing and Back just work. */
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
