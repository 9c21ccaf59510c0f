export default defineNuxtConfig({
  // A place finds its components by name, so those are global. Nuxt still loads each only where it is shown.
  components: [
    { path: 'components/places', pathPrefix: false, global: true },
    { path: 'components', pathPrefix: false },
  ],
})
