import { isPersonalPage } from '#shared/paths'
import { resetStores } from './pinia/reset'

const PREFIX = 'bodega.'
const OWNER = `${PREFIX}owner`

/**
 * Storage remembers which customer it belongs to, and is emptied for anyone else. That also covers the sign-outs
 * that no script saw: an expired session, or a form sent before the page had loaded.
 */
function claimStorage(userId: number | undefined): void {
  for (const name of ['localStorage', 'sessionStorage'] as const) {
    try {
      const storage = window[name]
      const owner = storage.getItem(OWNER)
      if (owner && owner !== String(userId)) {
        for (const key of Object.keys(storage)) if (key.startsWith(PREFIX)) storage.removeItem(key)
      }
      if (userId) storage.setItem(OWNER, String(userId))
    }
    catch {
      // Storage is blocked or full, and the shop works without it.
    }
  }
}

export default defineNuxtPlugin(() => {
  const pinia = usePinia()
  const router = useRouter()
  const auth = useAuthStore()

  watch(() => auth.user?.id, (userId, previousId) => {
    if (previousId) {
      resetStores(pinia)
      // The sign-out may have been in another tab.
      if (isPersonalPage(router.currentRoute.value.path)) void router.push('/')
    }
    claimStorage(userId)
  }, { immediate: true, flush: 'sync' })
})
