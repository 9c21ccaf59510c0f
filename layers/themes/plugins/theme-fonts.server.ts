import bricolage from '@fontsource-variable/bricolage-grotesque/files/bricolage-grotesque-latin-wght-normal.woff2?url'
import figtree from '@fontsource-variable/figtree/files/figtree-latin-wght-normal.woff2?url'
import jost from '@fontsource-variable/jost/files/jost-latin-wght-normal.woff2?url'

// Preloads the chosen theme's fonts, so that they arrive with the stylesheet and not after it.
export default defineNuxtPlugin((app) => {
  app.hook('app:created', () => {
    const fonts = { gallery: [jost], market: [bricolage, figtree] }[useShopStore().info.theme] ?? []
    const { currentRoute } = useRouter()
    useHead({
      // A page with a layout of its own, as in the back office, may have other fonts.
      link: () => (currentRoute.value.meta.layout ?? 'default') !== 'default'
        ? []
        : fonts.map(href => ({ rel: 'preload', as: 'font', type: 'font/woff2', crossorigin: '', href })),
    })
  })
})
