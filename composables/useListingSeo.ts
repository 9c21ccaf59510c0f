import { isFiltered, type ListingQuery } from '#shared/listing-query'
import type { Listing } from '#shared/types/catalog'

/** The meta tags of a listing. Searches, and filtered or sorted listings, are `noindex`. */
export function useListingSeo(view: () => { title: string, listing: Listing, query: ListingQuery }): void {
  const t = useTranslate()
  const shop = useShopStore()
  const route = useRoute()

  useSeo(() => {
    const { title, listing, query } = view()
    // The page number changes the title, so that screen readers announce a new page of results.
    const numbered = query.page > 1 ? t('{title}, page {page}', { title, page: query.page }) : title
    const isSearch = query.q !== '' || route.path === '/search'
    return {
      title: numbered,
      description: t(
        '{count, plural, one {{title}: browse # product at {shop}.} other {{title}: browse # products at {shop}.}}',
        { title: numbered, count: listing.total, shop: shop.info.name },
      ),
      image: listing.items[0]?.picture?.url,
      path: listingLink(query, { page: query.page }),
      noindex: isSearch || isFiltered(query) || query.sort !== 'featured' || !listing.items.length,
    }
  })
}
