import { MAX_ADDRESSES } from '#shared/limits'
import type { AccountDeletion, PasswordChange, Profile } from '#shared/schemas/account'
import type { AddressEntry } from '#shared/schemas/address'
import type { SavedAddress, User } from '#shared/types/account'

interface AddressBook {
  items: SavedAddress[]
}

/**
 * Shows: a store that only its own pages download, with the address book and changes to the account.
 * It holds no copy of the user, and writes a change to `auth`.
 */
export const useAccountStore = defineStore('account', () => {
  const api = useApi()
  const enqueue = useRequestQueue()
  const auth = useAuthStore()

  const addresses = ref<SavedAddress[]>([])

  const defaultAddress = computed(() => addresses.value.find(saved => saved.isDefault))
  const addressById = computed(() => (id: number) => addresses.value.find(saved => saved.id === id))
  const canAddAddress = computed(() => auth.user !== null && addresses.value.length < MAX_ADDRESSES)

  async function changeUser(request: () => Promise<{ user: User | null }>): Promise<void> {
    auth.user = (await enqueue(request)).user
  }

  function rename(profile: Profile): Promise<void> {
    return changeUser(() => api.send('PATCH /api/account', profile))
  }

  function changePassword(change: PasswordChange): Promise<void> {
    return changeUser(() => api.send('POST /api/account/password', change))
  }

  /** Deletes the account. The user becomes null, as at sign-out, and that resets every store. */
  function close(deletion: AccountDeletion): Promise<void> {
    return changeUser(() => api.send('POST /api/account/delete', deletion))
  }

  const bookLoader = useLoader<AddressBook>(book => addresses.value = book.items)

  function loadAddresses(): Promise<void> {
    return bookLoader.load(async signal => auth.user ? api.get('/api/account/addresses', { signal }) : { items: [] })
  }

  /** Each reply is the whole book, so the server alone decides which address is the default. */
  async function changeBook(request: () => Promise<AddressBook>): Promise<void> {
    bookLoader.set(await enqueue(request))
  }

  function addAddress(entry: AddressEntry): Promise<void> {
    return changeBook(() => api.send('POST /api/account/addresses', entry))
  }

  function editAddress(id: number, entry: AddressEntry): Promise<void> {
    return changeBook(() => api.send(`PUT /api/account/addresses/${id}`, entry))
  }

  function makeDefault(id: number): Promise<void> {
    return changeBook(() => api.send(`POST /api/account/addresses/${id}/default`))
  }

  function removeAddress(id: number): Promise<void> {
    return changeBook(() => api.send(`DELETE /api/account/addresses/${id}`))
  }

  return {
    addresses, defaultAddress, addressById, canAddAddress,
    rename, changePassword, close, loadAddresses, addAddress, editAddress, makeDefault, removeAddress,
  }
}, {
  blank: () => ({ addresses: [] }),
})

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useAccountStore, import.meta.hot))
