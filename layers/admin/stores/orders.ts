import type { Refund } from '#shared/schemas/refund'
import type { AdminOrder, Correction, MailToResend, OrderNote, Shipment } from '#layers/admin/shared/orders'

/** Shows: a back-office list whose actions change the open order. */
export const useAdminOrdersStore = defineStore('admin-orders', () => {
  const api = useApi()
  const waiting = useAdminWaitingStore()

  const { list, applyChange } = useAdminList('orders', {
    list: (search, signal) => api.get(`/api/admin/orders?${search}`, { signal }),
    find: (id, signal) => api.get(`/api/admin/orders/${id}`, { signal }),
  })
  /** What the refund that is being chosen would come to. Null while it is not valid. */
  const refundAmount = ref<number | null>(null)

  const refundLoader = useLoader<number | null>(amount => refundAmount.value = amount)

  async function change(number: number, request: Promise<AdminOrder>): Promise<AdminOrder> {
    const order = await applyChange(number, request)
    void waiting.load()
    return order
  }

  function pay(number: number): Promise<AdminOrder> {
    return change(number, api.send(`POST /api/admin/orders/${number}/pay`))
  }

  /** A second try must send the same `key`, so that a lost reply cannot ship twice. The same goes for `refund`. */
  function ship(number: number, input: Shipment, key = newIdempotencyKey()): Promise<AdminOrder> {
    return change(number, api.send(`POST /api/admin/orders/${number}/ship`, input, { 'Idempotency-Key': key }))
  }

  function cancel(number: number): Promise<AdminOrder> {
    return change(number, api.send(`POST /api/admin/orders/${number}/cancel`))
  }

  function refund(number: number, input: Refund, key = newIdempotencyKey()): Promise<AdminOrder> {
    return change(number, api.send(`POST /api/admin/orders/${number}/refund`, input, { 'Idempotency-Key': key }))
  }

  function quoteRefund(number: number, input: Refund): Promise<void> {
    refundAmount.value = null
    return refundLoader.load(() => api.send(`POST /api/admin/orders/${number}/refund-quote`, input)
      .then(({ amount }) => amount, () => null))
  }

  function recordRepayment(number: number): Promise<AdminOrder> {
    return change(number, api.send(`POST /api/admin/orders/${number}/repaid`))
  }

  /** Says how tax or shipping would differ. It changes nothing. */
  async function checkCorrection(number: number, input: Correction): Promise<string[]> {
    return (await api.send(`POST /api/admin/orders/${number}/check-correction`, input)).warnings
  }

  function correct(number: number, input: Correction): Promise<AdminOrder> {
    return change(number, api.send(`PATCH /api/admin/orders/${number}`, input))
  }

  function addNote(number: number, input: OrderNote): Promise<AdminOrder> {
    return change(number, api.send(`POST /api/admin/orders/${number}/notes`, input))
  }

  function resend(number: number, mail: MailToResend): Promise<AdminOrder> {
    return change(number, api.send(`POST /api/admin/orders/${number}/resend`, mail))
  }

  return {
    ...list, refundAmount,
    pay, ship, cancel, refund, quoteRefund, recordRepayment, checkCorrection, correct, addNote, resend,
  }
}, {
  blank: () => ({ ...blankList(), refundAmount: null }),
})

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useAdminOrdersStore, import.meta.hot))
