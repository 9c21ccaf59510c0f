<script setup lang="ts">
import { safeParse } from 'valibot'
import { problemOf } from '#shared/errors'
import { fromForm } from '#shared/forms'
import { linesWith } from '#shared/order-history'
import type { AdminOrder } from '#layers/admin/shared/orders'
import { RefundForm } from '#layers/admin/shared/refund-form'

const { order } = defineProps<{ order: AdminOrder }>()

const t = useTranslate()

const MODES = [
  { value: 'all', label: t('Everything that is left') },
  { value: 'items', label: t('Some items, or the shipping') },
  { value: 'amount', label: t('An amount') },
]

const store = useAdminOrdersStore()
const announce = useOrderNews()
const format = useMoney()
const money = (amount: number): string => format(amount, order.currency)

const { isOpen, key, open } = useFormDialog()
const form = useForm({
  route: `POST /api/admin/orders/${order.number}/refund`,
  schema: RefundForm,
  async send(input) {
    const refund = store.refund(order.number, input, key.value).catch(async (error: unknown) => {
      // The refund may be kept as unconfirmed, which the order's page then explains.
      if (problemOf(error).code === 'PAYMENT_UNAVAILABLE') await store.open(order.number)
      throw error
    })
    await announce(refund, ({ number, status, refunds }) => status === 'refunded'
      ? t('Order {number} is refunded.', { number })
      : t('{amount} of order {number} is refunded.', { amount: money(refunds.at(-1)?.amount ?? 0), number }))
    isOpen.value = false
  },
})

function start(): void {
  const lines = order.toRefund.lines.map(line => ({ ...line, quantity: 0 }))
  // Shipped items may never be returned, so by default they are not restocked.
  open(form, { mode: 'all', lines, restock: !order.shipments.length })
}

const choice = computed(() => safeParse(RefundForm, fromForm(RefundForm, form.values)))
watch(choice, parsed => parsed.success && store.quoteRefund(order.number, parsed.output))

const title = computed(() => choice.value.success && store.refundAmount !== null
  ? t('Refund {amount}?', { amount: money(store.refundAmount) })
  : t('What do you refund?'))
const returnsUnits = computed(() => order.status !== 'cancelled'
  && (form.values.mode !== 'amount' || form.values.amount === String(order.toRefund.amount)))
const howRepaid = computed(() => {
  if (!order.paymentState) return t('Repay the money yourself.')
  return form.values.repaidElsewhere ? t('No money is sent.') : t('The money goes back the way it came.')
})
</script>

<template>
  <AdminDialogForm v-model="isOpen" :form="form" :label="t('Refund', { context: 'verb' })" :title="title" @open="start">
    <input v-if="order.status === 'cancelled'" type="hidden" name="mode" value="all">
    <BaseField v-else name="mode" :label="t('What goes back')" :options="MODES" />
    <template v-if="form.values.mode === 'items'">
      <AdminOrderUnits :lines="linesWith(order, order.toRefund.lines)" />
      <BaseCheckbox
        v-if="order.toRefund.shipping"
        name="shipping"
        :label="t('The shipping, {amount}', { amount: money(order.toRefund.shipping) })"
      />
      <BaseCheckbox
        v-if="order.shipments.length && order.toShip.length"
        name="alreadyShipped"
        :label="t('These were shipped, and the rest is still to go')"
      />
    </template>
    <AdminNumberField
      v-if="form.values.mode === 'amount'"
      name="amount"
      :label="t('Amount')"
      :hint="t('Up to {amount}, with tax.', { amount: money(order.toRefund.amount) })"
    />
    <BaseCheckbox v-if="returnsUnits" name="restock" :label="t('Put the items back into stock')" />
    <BaseCheckbox
      v-if="order.paymentState"
      name="repaidElsewhere"
      :label="t('It was repaid elsewhere, so only record it')"
    />
    <p class="muted small">{{ howRepaid }} {{ t('The buyer is told by email.') }}</p>
  </AdminDialogForm>
</template>
