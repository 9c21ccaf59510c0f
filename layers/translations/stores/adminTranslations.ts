import type { RecordInput } from '../shared/schemas'
import type { RecordAddress, RecordTranslation } from '../shared/types'

function keyOf({ kind, id, language }: RecordAddress): string {
  return `${kind} ${id} ${language}`
}

/** The translations of products, categories and pages. Several languages of one record can be open at once. */
export const useAdminTranslationsStore = defineStore('admin-translations', () => {
  const api = useApi()
  const languages = useAdminLanguagesStore()

  const records = ref<Partial<Record<string, RecordTranslation>>>(useInitialRecord('admin-translations', 'records'))

  const loader = useLoader<[string, RecordTranslation]>(([key, record]) => {
    records.value = { ...records.value, [key]: record }
  })

  function get({ kind, id, language }: RecordAddress, signal: AbortSignal): Promise<RecordTranslation> {
    switch (kind) {
      case 'product': return api.get(`/api/admin/products/${id}/translations/${language}`, { signal })
      case 'category': return api.get(`/api/admin/categories/${id}/translations/${language}`, { signal })
      case 'page': return api.get(`/api/admin/pages/${id}/translations/${language}`, { signal })
    }
  }

  function put({ kind, id, language }: RecordAddress, input: RecordInput): Promise<RecordTranslation> {
    switch (kind) {
      case 'product': return api.send(`PUT /api/admin/products/${id}/translations/${language}`, input)
      case 'category': return api.send(`PUT /api/admin/categories/${id}/translations/${language}`, input)
      case 'page': return api.send(`PUT /api/admin/pages/${id}/translations/${language}`, input)
    }
  }

  function find(address: RecordAddress): RecordTranslation | undefined {
    return records.value[keyOf(address)]
  }

  function load(address: RecordAddress): Promise<void> {
    return loader.load(async signal => [keyOf(address), await get(address, signal)], keyOf(address))
  }

  async function save(address: RecordAddress, input: RecordInput): Promise<void> {
    loader.set([keyOf(address), await put(address, input)], keyOf(address))
    await languages.refreshStorefront()
  }

  return { records, find, load, save }
}, {
  blank: () => ({ records: {} }),
})

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useAdminTranslationsStore, import.meta.hot))
