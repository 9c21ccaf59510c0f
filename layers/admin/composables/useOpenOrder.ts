import type { AdminOrder } from '#layers/admin/shared/orders'

/** The order in the URL. It stays the same while the store loads the next page's order. */
export async function useOpenOrder(): Promise<ComputedRef<AdminOrder | undefined>> {
  const store = useAdminOrdersStore()
  const { number } = useRoute().params
  const order = useLastDefined(() => store.current?.number === Number(number) ? store.current : undefined)
  await usePageLoad(() => store.open(number))
  return order
}
