import { fileURLToPath } from 'node:url'

export default defineNuxtConfig({
  // The rules join the shop's one stylesheet. A browser fetches a font only when a rule that applies names it.
  css: [fileURLToPath(new URL('assets/css/index.css', import.meta.url))],
})
