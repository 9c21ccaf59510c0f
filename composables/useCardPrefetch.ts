import { MAX_BATCH } from '#shared/limits'
import { productPath } from '#shared/paths'
import type { ProductCard } from '#shared/types/catalog'

/** A card that is only scrolled past stays in view for less time than this. */
const REST_MS = 300

/** A mouse prefetches by hovering. A finger gives no such warning. */
function wantsPrefetch(): boolean {
  const connection = 'connection' in navigator ? navigator.connection : undefined
  const savesData = connection instanceof Object && 'saveData' in connection && connection.saveData
  return !savesData && matchMedia('(any-pointer: coarse)').matches
}

/**
 * On a touch screen, fetches the products whose cards rest in view, so that a tap waits for no request.
 * `list` has one child for each card. NuxtLink's own prefetching would make one request for each link that passes.
 */
export function useCardPrefetch(list: Readonly<Ref<Element | null>>, cards: () => ProductCard[]): void {
  if (import.meta.server || !wantsPrefetch()) return
  const store = useProductStore()
  const router = useRouter()
  const { places } = useAppConfig()
  const inView = new Set<Element>()
  let timer: ReturnType<typeof setTimeout> | undefined

  async function prefetch(): Promise<void> {
    // The pictures that the shopper is waiting for come first.
    if ([...inView].some(card => card.querySelector('img')?.complete === false)) return waitForRest()
    const isInView = [...list.value?.children ?? []].map(element => inView.has(element))
    const slugs = cards().filter((_card, index) => isInView[index])
      .map(card => card.slug).filter(slug => !store.canShowProduct(slug)).slice(0, MAX_BATCH)
    if (!slugs[0]) return
    await Promise.all([
      store.prefetchProducts(slugs),
      preloadRouteComponents(productPath(slugs[0]), router),
      preloadComponents([...places?.besidePrice ?? [], ...places?.belowProduct ?? []]),
    ])
  }

  function waitForRest(): void {
    clearTimeout(timer)
    // If this fails, a tap loads the product as usual.
    timer = setTimeout(() => void prefetch().catch(() => undefined), REST_MS)
  }

  const observer = new IntersectionObserver((changes) => {
    for (const { target, isIntersecting } of changes) inView[isIntersecting ? 'add' : 'delete'](target)
    waitForRest()
  })

  function stop(): void {
    clearTimeout(timer)
    observer.disconnect()
    inView.clear()
  }

  watch([list, cards], () => {
    stop()
    for (const card of list.value?.children ?? []) observer.observe(card)
  }, { flush: 'post' })
  onScopeDispose(stop)
}
