import displayFont from '@fontsource-variable/fraunces/files/fraunces-latin-wght-normal.woff2?url'
import { isRightToLeft } from '#shared/languages'

/** The <head> that all pages share. error.vue calls this too, since Nuxt renders it in place of app.vue. */
export function useShopHead(): void {
  const shop = useShopStore()
  const preferences = usePreferencesStore()
  const { words } = useNuxtApp().$language

  useHead({
    titleTemplate: title => title ? `${title} · ${shop.info.name}` : shop.info.name,
    htmlAttrs: {
      'lang': () => words.value.code,
      'dir': () => isRightToLeft(words.value.code) ? 'rtl' : undefined,
      'data-theme': () => preferences.theme,
      'data-look': () => shop.info.theme,
      'data-pictures': () => shop.info.pictureShape,
      'style': () => shop.info.accent ? `--accent: ${shop.info.accent}` : undefined,
    },
  })

  // Another theme preloads its own fonts.
  if (import.meta.server && !useAddedThemes()[shop.info.theme]) {
    useHead({ link: [{ rel: 'preload', as: 'font', type: 'font/woff2', crossorigin: '', href: displayFont }] })
  }
}
