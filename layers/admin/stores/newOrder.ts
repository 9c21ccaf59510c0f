import { type Problem, problemOf } from '#shared/errors'
import type { Address } from '#shared/schemas/address'
import type { Quote } from '#shared/types/quote'
import type { CustomerRow } from '#layers/admin/shared/customers'
import type { AdminOrder, EnteredOrder, OrderDraft } from '#layers/admin/shared/orders'
import type { StockRow } from '#layers/admin/shared/stock'

const SHOWN = 8

/** Shows: three loads that follow what is typed into one form, each keeping only its latest reply. */
export const useAdminNewOrderStore = defineStore('admin-new-order', () => {
  const t = useTranslate()
  const api = useApi()
  const product = useProductStore()

  const customers = ref<CustomerRow[]>([])
  const variants = ref<StockRow[]>([])
  const quote = ref<Quote | null>(null)
  /** Why there is no quote. */
  const refusal = ref<Problem | null>(null)

  const customersLoader = useLoader<CustomerRow[]>(rows => customers.value = rows.slice(0, SHOWN))
  const variantsLoader = useLoader<StockRow[]>(rows => variants.value = rows.slice(0, SHOWN))
  const quoteLoader = useLoader<[Quote | null, Problem | null]>(reply => [quote.value, refusal.value] = reply)

  function findCustomers(words: string): Promise<void> {
    return customersLoader.load(async signal =>
      (await api.get(`/api/admin/customers?q=${encodeURIComponent(words)}`, { signal })).items)
  }

  function findVariants(words: string): Promise<void> {
    return variantsLoader.load(async signal =>
      (await api.get(`/api/admin/stock?q=${encodeURIComponent(words)}`, { signal })).firstRows)
  }

  async function addressOf(customerId: number): Promise<Address | undefined> {
    return (await api.get(`/api/admin/customers/${customerId}/addresses`)).items[0]
  }

  function quoteDraft(draft: OrderDraft): Promise<void> {
    return quoteLoader.load(async () => draft.lines.length
      ? api.send('POST /api/admin/order-quote', draft)
          .then(reply => [reply, null], (error: unknown) => [null, problemOf(error, t)])
      : [null, null])
  }

  /** A second try must send the same `key`, so that a lost reply cannot order twice. */
  async function enter(input: EnteredOrder, key: string): Promise<AdminOrder> {
    const order = await api.send('POST /api/admin/orders', input, { 'Idempotency-Key': key })
    // The storefront's cache has the stock from before.
    product.$reset()
    return order
  }

  return { customers, variants, quote, refusal, findCustomers, findVariants, addressOf, quoteDraft, enter }
}, {
  blank: () => ({ customers: [], variants: [], quote: null, refusal: null }),
})

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useAdminNewOrderStore, import.meta.hot))
