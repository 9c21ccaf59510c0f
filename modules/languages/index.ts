import { addServerTemplate, addTemplate, addTypeTemplate, defineNuxtModule, getLayerDirectories } from 'nuxt/kit'
import { LANGUAGE_OFFER } from '../../shared/language-names'
import { type Catalog, messageId } from '../../shared/messages'
import { isForBrowser, readEntries, toCatalog, toServerCatalogs } from './catalogs'
import { PSEUDO_LANGUAGE, pseudoEntries } from './pseudo'

const CATALOG_FILE = /\/languages\/((?:shop|admin)\/[\w-]+)\.ts$/

function addSource(name: string, code: string): void {
  addTemplate({ filename: `languages/${name}.ts`, write: true, getContents: () => code })
}

/** The ids stand apart from the texts, since random letters between them would spoil the compression. */
function sourceOf(catalog: Catalog): string {
  return `const ids = '${Object.keys(catalog).join(' ')}'.split(' ')
const texts: string[] = ${JSON.stringify(Object.values(catalog))}
export default Object.fromEntries(texts.map((text, index) => [ids[index], text]))`
}

/** Writes one file for each language, so that a browser loads only its own, and a list that imports them. */
function addBrowserCatalogs(audience: string, catalogs: [code: string, catalog: Catalog][]): void {
  for (const [code, catalog] of catalogs) addSource(`${audience}/${code}`, sourceOf(catalog))
  addSource(audience, [
    'export const catalogs: Record<string, () => Promise<{ default: Record<string, string> }>> = {',
    ...catalogs.map(([code]) => `  '${code}': () => import('./${audience}/${code}'),`),
    '}',
  ].join('\n'))
}

/** Compiles the PO files in `locales/` of the root and of each layer. See docs/languages.md. */
export default defineNuxtModule<{ pseudo?: boolean }>({
  meta: { name: 'bodega-languages', configKey: 'languages' },
  setup({ pseudo }, nuxt) {
    const entries = readEntries(getLayerDirectories(nuxt).map(({ root }) => root))
    if (pseudo) entries[PSEUDO_LANGUAGE] = pseudoEntries(entries)
    nuxt.options.watch.push(/\blocales[\\/].*\.po$/)

    const languages = Object.entries(entries)
    addBrowserCatalogs('shop', languages.map(([code, { shop }]) => [code, toCatalog(shop, isForBrowser)]))
    addBrowserCatalogs('admin', languages.flatMap(([code, { admin }]) =>
      admin ? [[code, toCatalog(admin, isForBrowser)]] : []))

    const forServer = toServerCatalogs(entries)
    const offers = Object.entries(forServer).map(([code, { shop }]) => [code, shop[messageId(LANGUAGE_OFFER)]])
    addSource('offers', `export const offers: Record<string, string> = ${JSON.stringify(Object.fromEntries(offers))}`)

    addServerTemplate({ filename: '#catalogs', getContents: () => `export default ${JSON.stringify(forServer)}` })
    addTypeTemplate({
      filename: 'types/catalogs.d.ts',
      getContents: () => `declare module '#catalogs' {
  const catalogs: Record<string, import('#server/catalogs').Catalogs>
  export default catalogs
}\n`,
    }, { nitro: true, nuxt: true })

    // Under a name that a page can ask for, so that the browser fetches the catalog beside the app and not after it.
    nuxt.hook('build:manifest', (manifest) => {
      for (const [id, chunk] of Object.entries(manifest)) {
        const name = CATALOG_FILE.exec(id.replaceAll('%2F', '/'))?.[1]
        if (name) manifest[`languages/${name}`] = chunk
      }
    })
  },
})
