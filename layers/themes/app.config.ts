export default defineAppConfig({
  shopThemes: {
    gallery: 'Quiet and airy, with large pictures.',
    market: 'Bold and compact, with search first.',
  },
})
