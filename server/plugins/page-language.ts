import { currentLanguage } from '../language'

// Runtime config is the one thing that Nuxt gives the app before its router starts, also on a page with `ssr: false`.
// Each request has its own copy.
export default defineNitroPlugin((nitro) => {
  nitro.hooks.hook('render:before', ({ event }) => {
    const { code, offered, locale } = currentLanguage()
    useRuntimeConfig(event).public.language = { code, offered, locale }
  })
})
