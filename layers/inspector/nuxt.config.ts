import { fileURLToPath } from 'node:url'

export default defineNuxtConfig({
  // NUXT_INSPECTOR=false takes the panel out of the demo and of development. Nothing puts it into a real shop.
  runtimeConfig: { inspector: true },

  $development: {
    plugins: [{ src: fileURLToPath(new URL('plugins/dev/start-at-once.ts', import.meta.url)), mode: 'client' }],
  },
})
