import type { RouterConfig } from '@nuxt/schema'
import { START_LOCATION } from 'vue-router'
import { historyInLanguage, prefixedRoutes } from './language-routes'

interface Anchor extends ScrollToOptions {
  el: HTMLElement
}

/** The element that the URL's hash names, such as `#delivery`, if the page has it. */
function findAnchor(hash: string): Anchor | undefined {
  const el = hash && document.getElementById(hash.slice(1))
  if (!el) return undefined
  const { options } = useRouter()
  const isSmooth = 'scrollBehaviorType' in options && options.scrollBehaviorType === 'smooth'
  const top = Number.parseFloat(getComputedStyle(el).scrollMarginTop) || 0
  return { el, top, behavior: isSmooth ? 'smooth' : 'auto' }
}

/** Resolves when the new page has its data and its full height. */
async function waitForNewPage(): Promise<void> {
  const { hooks } = useNuxtApp()
  await new Promise<void>(resolve => hooks.hookOnce('page:loading:end', resolve))
  // With a page transition, the old page is still on screen.
  if (document.querySelector('main > [class*="-leave-active"]')) {
    await new Promise<void>(resolve => hooks.hookOnce('page:transition:finish', () => resolve()))
  }
  await new Promise(requestAnimationFrame)
}

export default {
  history: historyInLanguage,
  routes: routes => [...routes, ...prefixedRoutes()],

  // Nuxt's own does not scroll when only the query changes, not even on Back or for a new page of results.
  // It also jumps to the top during hydration, although the visitor may have scrolled by then.
  async scrollBehavior(to, from, savedPosition) {
    // On a full page load, the browser has already scrolled to the anchor.
    if (from === START_LOCATION) return savedPosition ?? false
    if (to.path === from.path) {
      const isNewResultsPage = to.query.page && to.query.page !== from.query.page
      return savedPosition ?? findAnchor(to.hash) ?? (isNewResultsPage ? { top: 0 } : false)
    }

    const { scrollToTop } = to.meta
    if ((typeof scrollToTop === 'function' ? scrollToTop(to, from) : scrollToTop) === false) return false
    await waitForNewPage()
    return savedPosition ?? findAnchor(to.hash) ?? { top: 0 }
  },
} satisfies RouterConfig
