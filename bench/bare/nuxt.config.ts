import { defineNuxtConfig } from 'nuxt/config'

// The baseline for the benchmark: one store, one API call, and 24 cards with plain links.
export default defineNuxtConfig({
  compatibilityDate: '2026-01-01',
  modules: ['@pinia/nuxt'],
  telemetry: false,
})
