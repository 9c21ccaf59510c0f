import { hrefIn } from '#shared/languages'

// Someone who has chosen a language, and opens the shop's bare address, gets their language's home page. No other
// address redirects, so a link always shows the language that it names.
export default defineNuxtPlugin(async (app) => {
  const { code, offered } = useLanguage()
  if (offered.length < 2 || code !== offered[0] || app.ssrContext?.url !== '/') return
  const { language: chosen } = usePreferencesStore()
  if (!chosen || offered.indexOf(chosen) < 1) return
  // Without JavaScript, the switcher's link to the first language looks like this, but comes from a page of the shop.
  const referer = useRequestHeader('referer') ?? ''
  if (URL.canParse(referer) && new URL(referer).host === useRequestURL({ xForwardedHost: true }).host) return
  await navigateTo(hrefIn({ code: chosen, offered }, '/'), { external: true })
})
