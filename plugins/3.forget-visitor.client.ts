import { isPersonalPage } from '#shared/paths'
import { resetStores } from './pinia/reset'

const PREFIX = 'bodega.'
const OWNER = `${PREFIX}owner`

/**
 * Browser storage records which customer it belongs to, and is cleared for anyone else. That also covers a sign-out
 * that no script saw: an expired session, or a form that was posted before hydration.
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

// When the user signs out or changes, this resets the stores and clears browser storage.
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
