import type { RouterConfig } from '@nuxt/schema'
import { START_LOCATION } from 'vue-router'

/** The element that the address ends in, as in `#delivery`, where the page has it. */
function anchorOf(hash: string): { el: HTMLElement, top: number } | undefined {
  const el = hash && document.getElementById(hash.slice(1))
  return el ? { el, top: Number.parseFloat(getComputedStyle(el).scrollMarginTop) || 0 } : undefined
}

export default {
  async scrollBehavior(to, from, savedPosition) {
    // On a hard load the browser has gone to the anchor already.
    if (from === START_LOCATION) return savedPosition ?? false
    if (to.path === from.path) {
      // A new variant or filter leaves the shopper where they are; a new page of results begins at its top.
      return savedPosition ?? anchorOf(to.hash) ?? (to.query.page && to.query.page !== from.query.page ? { top: 0 } : false)
    }
    // The position means nothing until the new page has its data and its height.
    await new Promise<void>(resolve => useNuxtApp().hooks.hookOnce('page:loading:end', resolve))
    await new Promise(requestAnimationFrame)
    return savedPosition ?? anchorOf(to.hash) ?? { top: 0 }
  },
} satisfies RouterConfig
