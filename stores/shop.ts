import type { CategoryCount, Home, Shop, TextPage } from '#shared/types/shop'

/** Shows: the simplest store that fetches on the server, and reaches the browser in the payload. */
export const useShopStore = defineStore('shop', () => {
  const api = useApi()

  // The error page needs a name and a locale even when the API is down.
  const info = ref<Shop>({
    name: 'Shop', siteUrl: '', currency: 'USD', locale: 'en-US', taxNote: '',
    logo: null, logoInk: null, theme: '', pictureShape: 'portrait', accent: null,
    announcement: '', announcementHref: '', menu: [], footerLinks: [], categories: [], pages: [], demo: null,
  })
  const home = ref<Home | null>(null)
  const page = ref<TextPage | null>(null)
  const allCategories = ref<CategoryCount[]>([])

  const infoLoader = useLoader<Shop>(reply => info.value = reply)
  const homeLoader = useLoader<Home>(reply => home.value = reply)
  const pageLoader = useLoader<TextPage>(reply => page.value = reply)
  const categoriesLoader = useLoader<{ items: CategoryCount[] }>(reply => allCategories.value = reply.items)

  function load(): Promise<void> {
    return infoLoader.load(signal => api.get('/api/shop', { signal }))
  }

  function loadHome(): Promise<void> {
    return homeLoader.load(signal => api.get('/api/home', { signal }))
  }

  function loadCategories(): Promise<void> {
    return categoriesLoader.load(signal => api.get('/api/categories', { signal }))
  }

  function loadPage(slug: string): Promise<void> {
    return pageLoader.load(signal => api.get(`/api/pages/${encodeURIComponent(slug)}`, { signal }))
  }

  return { info, home, page, allCategories, load, loadHome, loadCategories, loadPage }
})

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useShopStore, import.meta.hot))
