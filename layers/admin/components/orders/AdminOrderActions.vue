<script setup lang="ts">
import type { AdminOrder, OrderAction } from '#layers/admin/shared/orders'

const { order } = defineProps<{ order: AdminOrder }>()

const store = useAdminOrdersStore()
const announce = useOrderNews()
const money = useMoney()

const can = (action: OrderAction): boolean => order.actions.includes(action)
</script>

<template>
  <BaseButton :href="`/admin/orders/${order.number}/slip`" look="outline">Packing slip</BaseButton>
  <AdminConfirm
    v-if="can('cancel')"
    label="Cancel order"
    question="Cancel this order?"
    :action="() => announce(store.cancel(order.number))"
  >
    <p>Its items go back into stock, and the buyer is told by email. This cannot be undone.</p>
  </AdminConfirm>
  <AdminOrderRefund v-if="can('refund')" :order="order" />
  <AdminConfirm
    v-if="can('record_repayment')"
    label="Record as repaid"
    question="Does the buyer have their money?"
    :action="() => announce(store.recordRepayment(order.number), () => 'The repayment is recorded.')"
  >
    <p>No money is sent. Before you repay by hand, check with your payment provider that it has not gone back.</p>
  </AdminConfirm>
  <AdminConfirm
    v-if="can('pay')"
    label="Mark as paid"
    :question="`Have you received ${money(order.total, order.currency)}?`"
    look="solid"
    :action="() => announce(store.pay(order.number))"
  />
  <AdminOrderShip v-if="can('ship')" :order="order" />
</template>
