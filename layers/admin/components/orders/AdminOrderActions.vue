<script setup lang="ts">
import type { AdminOrder, OrderAction } from '#layers/admin/shared/orders'

const { order } = defineProps<{ order: AdminOrder }>()

const store = useAdminOrdersStore()
const announce = useOrderNews()
const money = useMoney()

const can = (action: OrderAction): boolean => order.actions.includes(action)
</script>

<template>
  <BaseButton :href="`/admin/orders/${order.number}/slip`" look="outline">{{ t('Packing slip') }}</BaseButton>
  <AdminConfirm
    v-if="can('cancel')"
    :label="t('Cancel order')"
    :question="t('Cancel this order?')"
    :action="() => announce(store.cancel(order.number))"
  >
    <p>{{ t('Its items go back into stock, and the buyer is told by email. This cannot be undone.') }}</p>
  </AdminConfirm>
  <AdminOrderRefund v-if="can('refund')" :order="order" />
  <AdminConfirm
    v-if="can('record_repayment')"
    :label="t('Record as repaid')"
    :question="t('Does the buyer have their money?')"
    :action="() => announce(store.recordRepayment(order.number), () => t('The repayment is recorded.'))"
  >
    <p>
      {{ t('No money is sent. Before you repay by hand, check with your payment provider that it has not gone back.') }}
    </p>
  </AdminConfirm>
  <AdminConfirm
    v-if="can('pay')"
    :label="t('Mark as paid')"
    :question="t('Have you received {amount}?', { amount: money(order.total, order.currency) })"
    look="solid"
    :action="() => announce(store.pay(order.number))"
  />
  <AdminOrderShip v-if="can('ship')" :order="order" />
</template>
