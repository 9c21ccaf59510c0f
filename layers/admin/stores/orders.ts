import type { Refund } from '#shared/schemas/refund'
import type { AdminOrder, Shipment } from '#layers/admin/shared/orders'

/** Shows: a back-office list whose actions change the open order. */
export const useAdminOrdersStore = defineStore('admin-orders', () => {
  const api = useApi()

  const { list, applyChange } = useAdminList('orders', {
    list: (search, signal) => api.get(`/api/admin/orders?${search}`, { signal }),
    find: (id, signal) => api.get(`/api/admin/orders/${id}`, { signal }),
  })

  function pay(number: number): Promise<AdminOrder> {
    return applyChange(number, api.send(`POST /api/admin/orders/${number}/pay`))
  }

  function ship(number: number, input: Shipment): Promise<AdminOrder> {
    return applyChange(number, api.send(`POST /api/admin/orders/${number}/ship`, input))
  }

  function cancel(number: number): Promise<AdminOrder> {
    return applyChange(number, api.send(`POST /api/admin/orders/${number}/cancel`))
  }

  function refund(number: number, input: Refund): Promise<AdminOrder> {
    return applyChange(number, api.send(`POST /api/admin/orders/${number}/refund`, input))
  }

  return { ...list, pay, ship, cancel, refund }
}, {
  blank: blankList,
})

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useAdminOrdersStore, import.meta.hot))
