// Gives plain <a> elements client-side navigation and prefetching, where NuxtLink cannot be used: in the merchant's
// HTML, and in the product grid, where 24 NuxtLinks would halve the pages that the server renders per second.

import type { ComponentPublicInstance } from 'vue'

/** A pointer that only crosses a link stays on it for less time than this. */
const HOVER_MS = 65

function isPlainClick({ button, metaKey, ctrlKey, shiftKey, altKey }: MouseEvent): boolean {
  return !(button || metaKey || ctrlKey || shiftKey || altKey)
}

export default defineNuxtPlugin((app) => {
  const router = useRouter()
  const language = useLanguage()
  let hoverTimer: ReturnType<typeof setTimeout> | undefined

  // A NuxtLink must be left alone, or its `external` and `no-prefetch` would have no effect. Its HTML looks like that
  // of any other link, so each one is noted when it renders.
  const nuxtLinks = new WeakSet<Element>()
  function noteNuxtLink(this: ComponentPublicInstance): void {
    if ('noPrefetch' in this.$props && this.$el instanceof Element) nuxtLinks.add(this.$el)
  }
  app.vueApp.mixin({ mounted: noteNuxtLink, updated: noteNuxtLink })

  /** The plain link that the event happened in, if it leads to a page of this app. */
  function findPageLink(event: Event): { link: HTMLAnchorElement, path: string } | undefined {
    const link = event.target instanceof Element ? event.target.closest('a') : null
    if (link?.origin !== location.origin || nuxtLinks.has(link)) return
    if (link.target || link.hasAttribute('download') || link.getAttribute('href')?.startsWith('#')) return
    // The switcher's links load their page in full.
    if (link.hreflang) return
    const path = language.routePath(link.pathname + link.search + link.hash)
    return router.resolve(path).matched.length ? { link, path } : undefined
  }

  document.addEventListener('click', (event) => {
    const found = !event.defaultPrevented && isPlainClick(event) && findPageLink(event)
    if (!found) return
    event.preventDefault()
    clearTimeout(hoverTimer)
    void ('replace' in found.link.dataset ? router.replace(found.path) : router.push(found.path))
  })

  for (const eventName of ['pointerover', 'focusin']) {
    document.addEventListener(eventName, (event) => {
      clearTimeout(hoverTimer)
      const found = findPageLink(event)
      if (!found) return
      void preloadRouteComponents(found.path)
      hoverTimer = setTimeout(() => void app.callHook('link:prefetch', found.path), HOVER_MS)
    }, { passive: true })
  }
})
