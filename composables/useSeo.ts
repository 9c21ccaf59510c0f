import { alternatesOf } from '#shared/languages'

export interface Seo {
  /** Without one, the title is the shop's name alone. */
  title?: string
  description?: string
  /** The path of the picture for link previews. */
  image?: string | null
  /** The canonical path, if it differs from the route's path. */
  path?: string
  noindex?: boolean
}

/**
 * `useSeoMeta` for a public page. It adds the canonical and `hreflang` links, which `useSeoMeta` cannot write, and
 * derives the Open Graph tags with absolute URLs. Pass a getter if the values can change. A private page needs
 * `useSeoMeta` alone.
 */
export function useSeo(seo: MaybeRefOrGetter<Seo>): void {
  const shop = useShopStore()
  const route = useRoute()
  const { offered, localHref } = useLanguage()

  // A `noindex` page has none of these: an order's URL is a secret, and a canonical link would contradict `noindex`.
  const preview = computed(() => {
    const { title, description, image, path = route.path, noindex } = toValue(seo)
    if (noindex) return undefined
    const { name, siteUrl } = shop.info
    return {
      title: title ?? name,
      description: description || undefined,
      path,
      url: siteUrl + localHref(path),
      image: image ? siteUrl + image : undefined,
    }
  })

  useHead({
    link() {
      if (!preview.value) return []
      const alternates = alternatesOf(preview.value.path, offered)
        .map(({ hreflang, href }) => ({ rel: 'alternate', hreflang, href: shop.info.siteUrl + href }))
      return [{ rel: 'canonical', href: preview.value.url }, ...alternates]
    },
  })
  useSeoMeta({
    title: () => toValue(seo).title,
    robots: () => preview.value ? undefined : 'noindex',
    description: () => preview.value?.description,
    twitterCard: () => preview.value && (preview.value.image ? 'summary_large_image' : 'summary'),
    ogType: () => preview.value && 'website',
    ogSiteName: () => preview.value && shop.info.name,
    ogTitle: () => preview.value?.title,
    ogDescription: () => preview.value?.description,
    ogUrl: () => preview.value?.url,
    ogImage: () => preview.value?.image,
  })
}
