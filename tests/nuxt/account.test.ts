import { mockNuxtImport } from '@nuxt/test-utils/runtime'
import { beforeEach, expect, test } from 'vitest'
import { fakeNetwork, newPinia } from './support'

let network
beforeEach(() => void (network = fakeNetwork()))
mockNuxtImport('useRequestFetch', () => () => (path, options) => network.fetch(path, options))

const signedIn = () => newPinia({ auth: { user: { id: 1, name: 'Ada' } } })
const bookOf = count => ({
  items: Array.from({ length: count }, (_, index) => ({ id: index + 1, isDefault: index === 1 })),
})

test('a guest has no address book, and asks for none', async () => {
  const account = useAccountStore(newPinia())
  await account.loadAddresses()
  expect([account.addresses, account.canAddAddress, await network.unseen()]).toEqual([[], false, []])
})

test('takes the whole book from each change, over a load that is still on its way', async () => {
  const account = useAccountStore(signedIn())
  const loading = account.loadAddresses()
  const stale = await network.next()
  const adding = account.addAddress({})
  ;(await network.next()).reply(bookOf(20))
  await adding
  stale.reply(bookOf(19))
  await loading
  expect([account.addresses.length, account.defaultAddress.id, account.canAddAddress]).toEqual([20, 2, false])
})

test('hands a new name, and the end of the account, to the store that owns the user', async () => {
  const pinia = signedIn()
  const [account, auth] = [useAccountStore(pinia), useAuthStore(pinia)]
  for (const [change, user] of [[account.rename, { id: 1, name: 'Ada L.' }], [account.close, null]]) {
    const changing = change({})
    ;(await network.next()).reply({ user })
    await changing
    expect(auth.user).toEqual(user)
  }
})
