import { signInPath } from '#shared/paths'

// A session can expire, or be ended from another device. When an API call finds that out, this redirects to the
// sign-in page, which then returns to where the visitor was going.
export default defineNuxtPlugin((app) => {
  const t = useTranslate()
  const router = useRouter()
  const auth = useAuthStore()
  const toast = useToastStore()
  const signedInId = useSignedInId()

  watch(() => auth.user?.id, id => signedInId.value = id, { immediate: true, flush: 'sync' })

  // `usePageLoad` loads a new query during the navigation, while the current route is still the old one.
  let destination: string | undefined
  router.beforeEach(to => void (destination = to.fullPath))
  router.afterEach(() => void (destination = undefined))

  app.hook('session:ended', () => {
    if (!auth.user) return
    const returnTo = destination ?? router.currentRoute.value.fullPath
    auth.user = null
    toast.show(t('Your session has ended. Sign in to go on.'))
    void router.replace(signInPath(returnTo))
  })
})
