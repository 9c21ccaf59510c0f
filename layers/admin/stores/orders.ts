import type { AdminOrder, AdminOrderRow } from '#layers/admin/shared/orders'

export const useAdminOrdersStore = defineListStore<AdminOrderRow, AdminOrder>('orders')

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useAdminOrdersStore, import.meta.hot))
