import { catalogs } from '#build/languages/admin'
import { SOURCE_LANGUAGE } from '#shared/languages'

export interface BackOfficeLanguage {
  /** The languages that the back office speaks. */
  spoken: string[]
  /** Adds its messages to the shop's. In a language that it does not speak, all of it is English. */
  enter: () => Promise<void>
  leave: () => void
}

export function useBackOfficeLanguage(): BackOfficeLanguage {
  const { ssrContext, $language: { words, ofShop } } = useNuxtApp()

  async function enter(): Promise<void> {
    if (words.value !== ofShop) return
    const load = catalogs[ofShop.code]
    if (load) ssrContext?.modules?.add(`languages/admin/${ofShop.code}`)
    words.value = load
      ? { code: ofShop.code, catalog: { ...(await load()).default, ...ofShop.catalog } }
      : { code: SOURCE_LANGUAGE, catalog: {} }
  }

  return { spoken: [SOURCE_LANGUAGE, ...Object.keys(catalogs)], enter, leave: () => void (words.value = ofShop) }
}
