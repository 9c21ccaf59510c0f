export default defineNuxtConfig({
  // A place finds its components by name, so those are global. Nuxt still loads each only where it is shown.
  components: [
    { path: 'components/places', pathPrefix: false, global: true },
    { path: 'components', pathPrefix: false },
  ],

  // Every product page has these two, which are too small to be worth a request each.
  mainScript: { include: [/\/places\/Reviews(?:Average|OfProduct)\.vue/] },

  // A cached product page may call this route, because each change to a shown review calls `moveRevision`.
  routeRules: { '/api/products/*/reviews': { pageCache: true } },
})
