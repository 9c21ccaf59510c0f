import type { AdminOrder } from '#layers/admin/shared/orders'

/** The order that the address names, and never the next one, which the store opens while this page still shows. */
export async function useOpenOrder(): Promise<ComputedRef<AdminOrder | undefined>> {
  const store = useAdminOrdersStore()
  const { number } = useRoute().params
  const order = useLastDefined(() => store.current?.number === Number(number) ? store.current : undefined)
  await usePageLoad(() => store.open(number))
  return order
}
