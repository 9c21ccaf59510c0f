// A real fork would add these lines to the shop's own nuxt.config.ts.
export default defineNuxtConfig({
  runtimeConfig: { public: { analyticsHost: '', chatHost: '' } },
  routeRules: {
    '/basket': { redirect: '/cart' },
    '/long': { swr: 600 },
    '/browser-only': { ssr: false },
    '/api/opening-hours': { pageCache: true, headers: { 'cache-control': 'public, max-age=60' } },
    // A mistake, since this route reads a cookie. The page cache has to notice.
    '/api/nick/marked-cacheable': { pageCache: true },
    '/api/nick/from-middleware': { pageCache: true },
  },
  // Vite reloads the page when it finds a new package to bundle, and the hot update test would see that reload.
  vite: { optimizeDeps: { noDiscovery: true } },
})
