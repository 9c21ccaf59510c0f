import { msg } from '#shared/messages'

export default defineAppConfig({
  shopThemes: {
    gallery: msg('Quiet and airy, with large pictures.'),
    market: msg('Bold and compact, with search first.'),
  },
})
