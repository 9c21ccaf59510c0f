import { productPath } from '#shared/paths'
import { productJsonLd } from '#shared/structured-data'
import type { Product } from '#shared/types/catalog'

export function useProductSeo(product: Readonly<Ref<Product | undefined>>): void {
  const shop = useShopStore()
  const route = useRoute()

  useSeo(() => product.value
    ? { ...product.value.seo, image: product.value.pictures[0]?.url, path: productPath(product.value.slug) }
    : {})

  // Crawlers load each page afresh, so browsers are spared this code. They only clear away what the server wrote.
  if (import.meta.client) onUnmounted(() => document.getElementById('product-data')?.remove())
  else if (product.value) {
    const innerHTML = productJsonLd(product.value, shop.info, Number(route.query.variant))
    useHead({ script: [{ id: 'product-data', type: 'application/ld+json', innerHTML }] })
  }
}
