<script setup lang="ts">
import type { AdminOrder, OrderAction } from '#layers/admin/shared/orders'

const { order } = defineProps<{ order: AdminOrder }>()

const store = useAdminOrdersStore()
const toast = useToastStore()
const money = useMoney()

const tracking = ref('')
const repaidElsewhere = ref(false)
// Shipped items may never be returned, so by default they are not restocked.
const restock = ref(order.status !== 'shipped')
watch(() => order.status, status => restock.value = status !== 'shipped')

const total = computed(() => money(order.total, order.currency))
const howRepaid = computed(() => {
  if (!order.paymentState) return 'Repay the money yourself'
  return repaidElsewhere.value ? 'No money is sent' : 'The money goes back the way it came'
})
const can = (action: OrderAction): boolean => order.actions.includes(action)

async function announce(change: Promise<AdminOrder>): Promise<void> {
  const { number, status } = await change
  toast.show(`Order ${number} is ${status}.`)
  // The focused button has been removed, since its action is no longer possible.
  document.querySelector('main')?.focus()
}
</script>

<template>
  <BaseButton :href="`/admin/orders/${order.number}/slip`" look="outline">Packing slip</BaseButton>
  <AdminConfirm
    v-if="can('cancel')"
    label="Cancel order"
    question="Cancel this order?"
    :action="() => announce(store.cancel(order.number))"
  >
    <p>Its items go back into stock. This cannot be undone.</p>
  </AdminConfirm>
  <AdminConfirm
    v-if="can('refund')"
    label="Refund"
    :question="`Refund ${total}?`"
    :action="() => announce(store.refund(order.number, { restock, repaidElsewhere }))"
  >
    <p>{{ howRepaid }}. The buyer is told by email.</p>
    <label v-if="order.status !== 'cancelled'" class="admin-checkbox">
      <input v-model="restock" type="checkbox"> Put the items back into stock
    </label>
    <label v-if="order.paymentState" class="admin-checkbox">
      <input v-model="repaidElsewhere" type="checkbox"> It was repaid elsewhere, so only record it
    </label>
  </AdminConfirm>
  <AdminConfirm
    v-if="can('record_repayment')"
    label="Record as repaid"
    :question="`Have you repaid ${total} another way?`"
    :action="() => announce(store.refund(order.number, { restock: false, repaidElsewhere: true }))"
  />
  <AdminConfirm
    v-if="can('pay')"
    label="Mark as paid"
    :question="`Have you received ${total}?`"
    look="solid"
    :action="() => announce(store.pay(order.number))"
  />
  <AdminConfirm
    v-if="can('ship')"
    label="Ship"
    question="Mark this order as shipped?"
    look="solid"
    :action="() => announce(store.ship(order.number, { tracking }))"
  >
    <BaseFieldFrame
      id="tracking"
      v-slot="{ control }"
      label="Tracking number (optional)"
      hint="The buyer is told by email."
    >
      <input v-model="tracking" v-bind="control" autocomplete="off">
    </BaseFieldFrame>
  </AdminConfirm>
</template>
