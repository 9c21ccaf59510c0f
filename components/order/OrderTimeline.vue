<script setup lang="ts">
import type { OrderEvent, OrderEventKind } from '#shared/types/order'

const { history } = defineProps<{ history: OrderEvent[] }>()

const LABELS: Record<OrderEventKind, string> = {
  placed: 'Order placed',
  declined: 'Payment declined',
  processing: 'Payment on its way',
  wrong_amount: 'A payment did not match the total',
  paid: 'Payment received',
  shipped: 'Sent on its way',
  cancelled: 'Cancelled by the shop',
  expired: 'Payment not made in time',
  given_up: 'Payment cancelled',
  failed: 'Payment failed',
  revived: 'Late payment received, order restored',
  refund_due: 'Payment received, to be refunded',
  refunded: 'Refund made',
  refund_failed: 'The refund did not go through',
  repaid_elsewhere: 'Repaid another way',
}
</script>

<template>
  <ol aria-label="History">
    <li v-for="(event, index) in history" :key="index">
      {{ LABELS[event.kind] }}
      <BaseDate class="muted small" :iso="event.at" with-time />
    </li>
  </ol>
</template>

<style scoped>
ol {
  margin: 0;
  padding: 0;
  list-style: none;
}

li {
  position: relative;
  display: grid;
  margin-left: 4px;
  padding: 0 0 var(--space-3) var(--space-5);
}

li::before,
li:not(:last-child)::after {
  content: '';
  position: absolute;
  top: 0.55em;
  background: var(--edge);
}

li::before {
  left: -4px;
  width: 9px;
  height: 9px;
  border-radius: 50%;
}

li::after {
  left: 0;
  width: 1px;
  height: 100%;
}

li:last-child::before {
  background: var(--accent);
}
</style>
