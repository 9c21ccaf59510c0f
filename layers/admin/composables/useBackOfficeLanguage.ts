import { catalogs } from '#build/languages/admin'
import { SOURCE_LANGUAGE } from '#shared/languages'

export interface BackOfficeLanguage {
  /** The languages that the back office speaks. */
  spoken: string[]
  /** Adds its messages to the shop's while it is open. In a language that it does not speak, all is English. */
  enter: () => Promise<void>
}

export function useBackOfficeLanguage(): BackOfficeLanguage {
  const { ssrContext, $language: { words, ofShop } } = useNuxtApp()
  const router = useRouter()

  async function enter(): Promise<void> {
    if (words.value !== ofShop) return
    const load = catalogs[ofShop.code]
    if (load) ssrContext?.modules?.add(`languages/admin/${ofShop.code}`)
    words.value = load
      ? { code: ofShop.code, catalog: { ...(await load()).default, ...ofShop.catalog } }
      : { code: SOURCE_LANGUAGE, catalog: {} }
    // Before the next page's setup, which may translate its text only once.
    const stop = router.beforeResolve(({ meta }) => {
      if ([meta.middleware].flat().includes('admin')) return
      words.value = ofShop
      stop()
    })
  }

  return { spoken: [SOURCE_LANGUAGE, ...Object.keys(catalogs)], enter }
}
