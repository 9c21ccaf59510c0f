import type { AdminPage, PageInput, PageRow } from '#layers/admin/shared/pages'

export const useAdminPagesStore = defineListStore<PageRow, AdminPage, PageInput>('pages')

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useAdminPagesStore, import.meta.hot))
