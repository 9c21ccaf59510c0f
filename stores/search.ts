import { skipHydrate } from 'pinia'
import type { StorageLike } from 'pinia-plugin-persistedstate'
import { firstText } from '#shared/listing-query'
import type { Suggestions } from '#shared/types/search'

const DEBOUNCE_MS = 150
const MAX_RECENT = 5

/** Shows: debouncing, and state that follows the URL. */
export const useSearchStore = defineStore('search', () => {
  const api = useApi()
  const { currentRoute } = useRouter()

  const text = ref('')
  const suggestions = ref<Suggestions | null>(null)
  const recent = skipHydrate(ref<string[]>([]))
  const query = computed(() => firstText(text.value))
  let timer: ReturnType<typeof setTimeout> | undefined

  const loader = useLoader<Suggestions | null>(reply => suggestions.value = reply)

  function suggest(): Promise<void> {
    const path = `/api/search/suggestions?q=${encodeURIComponent(query.value)}` as const
    // Suggestions are a convenience: without them the form still searches, and its page explains any failure.
    return loader.load(signal => api.get(path, { signal }).catch(() => null))
  }

  /** Asks for suggestions once the typing pauses. The last ones stay meanwhile, so that the list does not flicker. */
  function type(typed: string): void {
    text.value = typed
    clearTimeout(timer)
    // Only the reply for what is in the box now may show.
    loader.cancel()
    if (query.value) timer = setTimeout(() => void (query.value && suggest()), DEBOUNCE_MS)
    else suggestions.value = null
  }

  function remember(): void {
    const others = recent.value.filter(other => other.toLowerCase() !== query.value.toLowerCase())
    if (query.value) recent.value = [query.value, ...others].slice(0, MAX_RECENT)
  }

  function clearRecent(): void {
    recent.value = []
  }

  watch(currentRoute, (route) => {
    clearTimeout(timer)
    text.value = route.path === '/search' ? firstText(route.query.q) : ''
    loader.set(null)
  }, { immediate: true })

  return { text, suggestions, recent, query, type, remember, clearRecent }
}, {
  blank: () => ({ text: '', suggestions: null, recent: [] }),
  // Otherwise two tabs would overwrite each other's list.
  shareWithTabs: ['recent'],
  persist: {
    storage: piniaPluginPersistedstate.localStorage() as StorageLike,
    pick: ['recent'],
    serializer: checkedJson(({ recent }) =>
      isTextList(recent, MAX_RECENT) && { recent: recent.map(text => firstText(text)) }),
  },
})

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useSearchStore, import.meta.hot))
