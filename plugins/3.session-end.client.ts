import { signInPath } from '#shared/paths'

// A session can end on another device, or run out. The next API call finds that out, and this leads through sign-in.
export default defineNuxtPlugin((app) => {
  const router = useRouter()
  const auth = useAuthStore()
  const toast = useToastStore()
  const signedInId = useSignedInId()

  watch(() => auth.user?.id, id => signedInId.value = id, { immediate: true, flush: 'sync' })

  // A page loads a new query before the router gets there.
  let destination: string | undefined
  router.beforeEach(to => void (destination = to.fullPath))
  router.afterEach(() => void (destination = undefined))

  app.hook('session:ended', () => {
    if (!auth.user) return
    const returnTo = destination ?? router.currentRoute.value.fullPath
    auth.user = null
    toast.show('Your session has ended. Sign in to go on.')
    void router.replace(signInPath(returnTo))
  })
})
