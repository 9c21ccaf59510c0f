import { mockNuxtImport } from '@nuxt/test-utils/runtime'
import { beforeEach, expect, test } from 'vitest'
import { cartOf, fakeNetwork, newPinia } from './support'

let network
beforeEach(() => void (network = fakeNetwork()))
mockNuxtImport('useRequestFetch', () => () => (path, options) => network.fetch(path, options))

const ADA = { id: 1, name: 'Ada', role: 'admin' }

test('signing in brings the user, and then their cart and wishlist', async () => {
  const pinia = newPinia()
  const auth = useAuthStore(pinia)
  const signingIn = auth.signIn({ email: 'ada@example.com', password: 'secret' })
  ;(await network.next()).reply({ user: ADA })
  ;(await network.next()).reply(cartOf(2))
  ;(await network.next()).reply({ slugs: ['mug'] })
  await signingIn
  expect([auth.user, auth.isAdmin, useCartStore(pinia).count, useWishlistStore(pinia).slugs])
    .toEqual([ADA, true, 2, ['mug']])
  expect(JSON.stringify(pinia.state.value)).not.toContain('secret')
})

test('a refused sign-in changes nothing', async () => {
  const auth = useAuthStore(newPinia())
  const signingIn = auth.signIn({})
  ;(await network.next()).refuse({ code: 'WRONG_CREDENTIALS', message: 'No match.' })
  await expect(signingIn).rejects.toMatchObject({ status: 401, message: 'No match.' })
  expect([auth.user, await network.unseen()]).toEqual([null, []])
})

test('signing out waits for a cart change but no load, and a late reply does not bring the user back', async () => {
  const pinia = newPinia({ auth: { user: ADA } })
  const auth = useAuthStore(pinia)
  void auth.load()
  const lateUser = await network.next()
  void useCartStore(pinia).setQuantity(1, 2)
  const change = await network.next()
  void useWishlistStore(pinia).loadProducts()
  const signingOut = auth.signOut()
  expect(await network.unseen()).toEqual([])

  change.reply(cartOf(2))
  const logout = await network.next()
  expect(logout.route).toBe('POST /api/auth/logout')
  logout.reply({ user: null })
  await signingOut
  lateUser.reply({ user: ADA })
  await network.unseen()
  expect(auth.user).toBeNull()
})
