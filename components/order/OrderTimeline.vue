<script setup lang="ts" generic="Entry extends OrderEvent | { label: string, at: string }">
import type { OrderEvent, OrderEventKind } from '#shared/types/order'

const { history, pickup = false } = defineProps<{ history: Entry[], pickup?: boolean }>()
defineSlots<{ default?: (props: { entry: Entry }) => unknown }>()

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
  shipped_part: 'A part sent on its way',
  refunded_part: 'A part refunded',
  corrected: 'Details corrected',
  withdrawal: 'Withdrawal received',
}
const PICKUP_LABELS = { ...LABELS, shipped: 'Ready to pick up', shipped_part: 'A part ready to pick up' }

function labelOf(entry: OrderEvent | { label: string }): string {
  return 'label' in entry ? entry.label : (pickup ? PICKUP_LABELS : LABELS)[entry.kind]
}
</script>

<template>
  <ol aria-label="History">
    <li v-for="(entry, index) in history" :key="index">
      {{ labelOf(entry) }}
      <BaseDate class="muted small" :iso="entry.at" with-time />
      <slot :entry="entry" />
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
  grid-template-columns: minmax(0, 1fr);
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
