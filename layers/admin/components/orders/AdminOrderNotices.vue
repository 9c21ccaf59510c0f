<script setup lang="ts">
import { hasFailedRefund } from '#shared/order-history'
import type { AdminOrder } from '#layers/admin/shared/orders'

const { order } = defineProps<{ order: AdminOrder }>()

const money = useMoney()
const isOpen = computed(() => order.status !== 'refunded' && order.status !== 'cancelled')
</script>

<template>
  <BaseNotice v-if="order.paymentState === 'refund_due'">
    {{ t('The buyer has paid, but this order cannot be filled. Please refund it.') }}
  </BaseNotice>
  <BaseNotice v-if="order.unconfirmedRefund !== null">
    {{ t('The payment provider has not confirmed a refund of {amount}. The shop asks again every half minute, and the '
      + 'money is sent only once.', { amount: money(order.unconfirmedRefund, order.currency) }) }}
  </BaseNotice>
  <BaseNotice v-if="hasFailedRefund(order.history)">
    {{ t('A refund did not reach the buyer. Repay each one that the history lists as failed, and then record that '
      + 'here.') }}
  </BaseNotice>
  <BaseNotice v-if="order.withdrawal?.at && isOpen" kind="warning">
    <BaseSentence :text="t('The buyer withdrew on {date}. Their message, if any, is in the history.')">
      <template #date><BaseDate :iso="order.withdrawal.at" with-time /></template>
    </BaseSentence>
  </BaseNotice>
  <BaseNotice v-if="order.status === 'paid' && !order.toShip.length && order.unconfirmedRefund === null" kind="info">
    {{ t('Every item is refunded, so nothing is left to ship. Refund the rest to close the order.') }}
  </BaseNotice>
</template>
