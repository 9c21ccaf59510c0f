import { catalogs } from '#build/languages/shop'
import { SOURCE_LANGUAGE } from '#shared/languages'
import { type Catalog, createTranslate, type Translate } from '#shared/messages'

declare module 'vue' {
  interface ComponentCustomProperties {
    t: Translate
  }
}

/** The words that a page shows. They differ from its language's only in the back office. */
interface Words {
  code: string
  catalog: Catalog
}

// Each request has a Nuxt app of its own, and so a `t` of its own. The catalogs are shared, since nothing changes them.
export default defineNuxtPlugin({
  name: 'language',
  enforce: 'pre',
  async setup(app) {
    const { code, locale } = useLanguage()
    const load = catalogs[code]
    if (load) app.ssrContext?.modules?.add(`languages/shop/${code}`)
    const ofShop: Words = load ? { code, catalog: (await load()).default } : { code: SOURCE_LANGUAGE, catalog: {} }

    const words = shallowRef(ofShop)
    const translate = computed(() => createTranslate(locale, words.value.catalog))
    const t: Translate = (english, values) => translate.value(english, values)
    app.vueApp.config.globalProperties.t = t
    return { provide: { language: { t, words, ofShop } } }
  },
})
