import type { UnsentMail } from '#layers/admin/shared/mail'

export const useAdminMailStore = defineListStore<UnsentMail, object>('mail')

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useAdminMailStore, import.meta.hot))
