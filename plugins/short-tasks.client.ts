import { formatNumber } from '#shared/numbers'

// Start-up would be one long task, during which a phone ignores taps. This makes it three: the plugins, the browser's
// first use of `Intl`, which loads its locale data, and hydration. `usePageLoad` and ProductGrid split the last again.
export default defineNuxtPlugin((app) => {
  const { locale } = useLanguage()
  app.hook('app:beforeMount', async () => {
    await pauseHydration(app)
    formatNumber(0, locale)
    await pauseHydration(app)
  })
})
