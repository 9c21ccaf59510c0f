import { productPath } from '#shared/paths'
import { productJsonLd } from '#shared/structured-data'
import type { Product } from '#shared/types/catalog'

const MORE_DATA: InjectionKey<(() => object)[]> = Symbol('product data')

/** For a component on the product page: adds properties, such as `aggregateRating`, to the product's JSON-LD. */
export function useProductStructuredData(getProperties: () => object): void {
  if (import.meta.server) inject(MORE_DATA, undefined)?.push(getProperties)
}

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
  else {
    const language = { t: useTranslate(), localHref: useLanguage().localHref }
    const more: (() => object)[] = []
    provide(MORE_DATA, more)
    // A getter, so that it runs after the page's components have loaded their data.
    const innerHTML = (): string | undefined => product.value
      && productJsonLd(product.value, shop.info, Number(route.query.variant), more.map(get => get()), language)
    useHead({ script: [{ id: 'product-data', type: 'application/ld+json', innerHTML }] })
  }
}
