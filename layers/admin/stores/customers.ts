import type { CustomerRow } from '#layers/admin/shared/customers'

export const useAdminCustomersStore = defineListStore<CustomerRow>('customers')

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useAdminCustomersStore, import.meta.hot))
