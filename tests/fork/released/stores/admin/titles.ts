import type { PageRow } from '#shared/admin/pages'

export const useAdminTitlesStore = defineListStore<PageRow>('titles')

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useAdminTitlesStore, import.meta.hot))
