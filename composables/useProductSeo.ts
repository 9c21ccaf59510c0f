import { productPath } from '#shared/paths'
import { productJsonLd } from '#shared/structured-data'
import type { Product } from '#shared/types/catalog'

/** The meta tags and the JSON-LD of a product page. */
export function useProductSeo(product: Readonly<Ref<Product | undefined>>): void {
  const shop = useShopStore()
  const route = useRoute()

  useSeo(() => product.value
    ? { ...product.value.seo, image: product.value.pictures[0]?.url, path: productPath(product.value.slug) }
    : {})

  // Only the server builds the JSON-LD: crawlers load each page in full, so browsers need not download this code.
  // `useHead` removes only the tags that it has also made in the browser, so this one is removed by hand.
  if (import.meta.client) onUnmounted(() => document.getElementById('product-data')?.remove())
  else if (product.value) {
    const innerHTML = productJsonLd(product.value, shop.info, Number(route.query.variant))
    useHead({ script: [{ id: 'product-data', type: 'application/ld+json', innerHTML }] })
  }
}
