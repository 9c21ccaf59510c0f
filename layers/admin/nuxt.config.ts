export default defineNuxtConfig({
  components: [{ path: 'components', pathPrefix: false }],

  // A fork may keep back-office code of its own in these folders of the root. Nuxt scans no subfolder by default.
  imports: { dirs: ['~/composables/admin', '~/stores/admin'] },

  // Read at build time, a page's layout takes less room in the router's script, which shoppers download too.
  experimental: { extraPageMetaExtractionKeys: ['layout'] },
})
