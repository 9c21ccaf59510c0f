import type { FormValues } from '#shared/forms'

/** The checkout form's first address: the saved one that `?address=` names, or the default one, or a blank one. */
export function useStartingAddress(country: string): FormValues {
  const { user } = useAuthStore()
  const account = useAccountStore()
  const { address: choice } = useRoute().query

  const saved = choice ? account.addressById(Number(choice)) : account.defaultAddress
  return addressValues(saved?.address ?? { name: user?.name ?? '', country })
}
