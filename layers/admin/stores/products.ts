import type { AdminProduct, ProductInput, ProductRow } from '#layers/admin/shared/products'

export const useAdminProductsStore = defineListStore<ProductRow, AdminProduct, ProductInput>('products')

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useAdminProductsStore, import.meta.hot))
