import { fileURLToPath } from 'node:url'

const YEAR = 365 * 24 * 60 * 60
const strictness = { compilerOptions: { noUncheckedIndexedAccess: true, noImplicitOverride: true } }

function fromRoot(path: string): string {
  return fileURLToPath(new URL(path, import.meta.url))
}

export default defineNuxtConfig({
  compatibilityDate: '2026-01-01',
  modules: ['@pinia/nuxt', 'pinia-plugin-persistedstate/nuxt'],
  css: ['~/assets/css/tokens.css', '~/assets/css/base.css', '~/assets/css/scripts.css'],
  devtools: { enabled: true },
  telemetry: false,

  components: [{ path: '~/components', pathPrefix: false }],
  piniaPluginPersistedstate: { key: 'bodega.%id' },

  // docs/deploy.md lists every setting. server/settings.ts reads and checks them.
  runtimeConfig: {
    pageCache: true,
    thirdPartyHosts: '',
    public: {
      // Not a setting: server/plugins/page-language.ts writes each request's language here.
      language: { code: 'en', offered: ['en'], locale: 'en' },
    },
  },

  routeRules: {
    // The address holds a token. With `no-referrer` its form would post with a null Origin, and might be refused.
    '/reset-password': { headers: { 'referrer-policy': 'strict-origin' } },

    // The routes that a cached page may call. Without a session, their replies change only with the catalogue.
    '/api/shop': { pageCache: true },
    '/api/home': { pageCache: true },
    '/api/categories': { pageCache: true },
    '/api/pages/*': { pageCache: true },
    '/api/products': { pageCache: true },
    '/api/products/*': { pageCache: true },
    '/api/user': { pageCache: true },
    '/api/cart': { pageCache: true },
    '/api/wishlist': { pageCache: true },
  },

  app: {
    head: { link: [{ rel: 'icon', type: 'image/svg+xml', href: '/favicon.svg' }] },
  },

  // The header, the footer and a product's page, which most visits open. See modules/main-script.ts.
  mainScript: {
    include: [/\/nuxt\/dist\/app\/entry\./, /\/layouts\/default\.vue/, /\/pages\/products\/\[slug\]\.vue/],
  },

  // One stylesheet that the browser keeps is lighter than the same rules inside every page.
  features: { inlineStyles: false },
  vite: {
    build: { cssCodeSplit: false, reportCompressedSize: false },
    $client: {
      build: {
        // Slower than Vite's default, but its output is smaller.
        minify: 'terser',
        terserOptions: { ecma: 2020, compress: { passes: 2 } },
      },
    },
  },
  experimental: {
    // Both serve prerendered pages, of which the shop has none. Route rules reach the browser without the manifest.
    appManifest: false,
    payloadExtraction: false,
    // On hover or focus. By default, every link that scrolls into view would fetch its page.
    defaults: { nuxtLink: { prefetchOn: { interaction: true, visibility: false } } },
    // The default watcher reports each edit in layers/ twice. The two rebuilds race, and can reload the page.
    watcher: 'chokidar',
  },

  hooks: {
    // Nuxt would have every visitor prefetch every page's script. A link fetches its own on hover or focus.
    'build:manifest': (manifest) => {
      for (const chunk of Object.values(manifest)) chunk.prefetch = false
    },
  },

  nitro: {
    compressPublicAssets: true,
    logging: { compressedSizes: false },
    publicAssets: [{ dir: fromRoot('demo/art'), baseURL: '/demo', maxAge: YEAR / 12 }],
    serverAssets: [{ baseName: 'demo', dir: fromRoot('demo'), pattern: 'catalog.csv' }],
    esbuild: { options: { target: 'es2022' } },
    typescript: { tsConfig: strictness },
  },

  // A production build checks only tags and text when it hydrates. The tests' second build checks attributes too,
  // and has a pseudo-language that shows untranslated text.
  $env: {
    hydration: {
      debug: { hydration: true },
      languages: { pseudo: true },
      buildDir: fromRoot('node_modules/.cache/nuxt-hydration'),
      sourcemap: false,
      nitro: { compressPublicAssets: false, output: { dir: fromRoot('.output-hydration') } },
    },
  },

  typescript: { strict: true, tsConfig: { ...strictness, exclude: ['../tests', '../layers/*/tests'] } },
})
