import type { FormRoute } from '#shared/forms'
import { MAX_ADDRESSES } from '#shared/limits'
import type { AccountDeletion, PasswordChange, Profile } from '#shared/schemas/account'
import type { AddressEntry } from '#shared/schemas/address'
import type { SavedAddress, User } from '#shared/types/account'

interface AddressBook {
  items: SavedAddress[]
}

/**
 * What a customer keeps and changes. It stands apart from `auth`, which every page downloads, but holds no copy of
 * the user: a change goes straight to the store that owns it.
 */
export const useAccountStore = defineStore('account', () => {
  const api = useApi()
  const enqueue = useRequestQueue()
  const auth = useAuthStore()

  const addresses = shallowRef<SavedAddress[]>([])

  const defaultAddress = computed(() => addresses.value.find(saved => saved.isDefault))
  const addressById = computed(() => (id: number) => addresses.value.find(saved => saved.id === id))
  const canAddAddress = computed(() => auth.user !== null && addresses.value.length < MAX_ADDRESSES)

  async function changeUser(route: FormRoute, body: object): Promise<void> {
    auth.user = (await enqueue(() => api.send<{ user: User | null }>(route, body))).user
  }

  function rename(profile: Profile): Promise<void> {
    return changeUser('PATCH /api/account', profile)
  }

  function changePassword(change: PasswordChange): Promise<void> {
    return changeUser('POST /api/account/password', change)
  }

  /** The user goes, as at sign-out, and that empties every store. */
  function close(deletion: AccountDeletion): Promise<void> {
    return changeUser('POST /api/account/delete', deletion)
  }

  const bookLoader = useLoader<AddressBook>(book => addresses.value = book.items)

  function loadAddresses(): Promise<void> {
    return bookLoader.load(async signal => auth.user ? api.get('/api/account/addresses', { signal }) : { items: [] })
  }

  /** Each reply is the whole book, so the server alone decides which address is the default. */
  async function changeBook(route: FormRoute, entry?: AddressEntry): Promise<void> {
    bookLoader.set(await enqueue(() => api.send(route, entry)))
  }

  function addAddress(entry: AddressEntry): Promise<void> {
    return changeBook('POST /api/account/addresses', entry)
  }

  function editAddress(id: number, entry: AddressEntry): Promise<void> {
    return changeBook(`PUT /api/account/addresses/${id}`, entry)
  }

  function makeDefault(id: number): Promise<void> {
    return changeBook(`POST /api/account/addresses/${id}/default`)
  }

  function removeAddress(id: number): Promise<void> {
    return changeBook(`DELETE /api/account/addresses/${id}`)
  }

  return {
    addresses, defaultAddress, addressById, canAddAddress,
    rename, changePassword, close, loadAddresses, addAddress, editAddress, makeDefault, removeAddress,
  }
}, {
  blank: () => ({ addresses: [] }),
})

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useAccountStore, import.meta.hot))
