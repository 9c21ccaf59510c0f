import type { AdminDiscount, DiscountInput } from '#layers/admin/shared/discounts'

export const useAdminDiscountsStore = defineListStore<AdminDiscount, AdminDiscount, DiscountInput>('discounts')

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useAdminDiscountsStore, import.meta.hot))
