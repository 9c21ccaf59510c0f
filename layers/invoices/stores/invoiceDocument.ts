import type { DocumentView } from '../shared/types'

/** Shows: a layer's store for one record, which signing out forgets. */
export const useInvoiceDocumentStore = defineStore('invoiceDocument', () => {
  const api = useApi()

  const current = ref<DocumentView | null>(null)

  const loader = useLoader<DocumentView>(reply => current.value = reply)

  /** The reference is the order's number, or the token in a guest's link. */
  function load(reference: string, id: string): Promise<void> {
    const [order, document] = [encodeURIComponent(reference), encodeURIComponent(id)]
    return loader.load(signal => api.get(`/api/orders/${order}/documents/${document}`, { signal }))
  }

  return { current, load }
}, {
  blank: () => ({ current: null }),
})

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useInvoiceDocumentStore, import.meta.hot))
