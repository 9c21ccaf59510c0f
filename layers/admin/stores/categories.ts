import type { AdminCategory, CategoryInput } from '#layers/admin/shared/categories'

export const useAdminCategoriesStore = defineListStore<AdminCategory, AdminCategory, CategoryInput>('categories')

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useAdminCategoriesStore, import.meta.hot))
