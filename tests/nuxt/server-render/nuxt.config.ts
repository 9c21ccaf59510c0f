import { fileURLToPath } from 'node:url'

const fromShop = path => fileURLToPath(new URL(`../../../${path}`, import.meta.url))

// The shop's own stores in a one-page app, which does what the shop never does: fills browser-only state on the server.
export default defineNuxtConfig({
  compatibilityDate: '2026-01-01',
  telemetry: false,
  modules: ['@pinia/nuxt', 'pinia-plugin-persistedstate/nuxt'],
  experimental: { payloadExtraction: false },
  alias: { '#shared': fromShop('shared') },
  imports: { dirs: [fromShop('stores'), fromShop('composables'), fromShop('utils')] },
})
