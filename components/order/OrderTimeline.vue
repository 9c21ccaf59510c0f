<script setup lang="ts" generic="Entry extends OrderEvent | { label: string, at: string }">
import type { OrderEvent, OrderEventKind } from '#shared/types/order'

const { history, pickup = false } = defineProps<{ history: Entry[], pickup?: boolean }>()
defineSlots<{ default?: (props: { entry: Entry }) => unknown }>()

const t = useTranslate()

const LABELS: Record<OrderEventKind, string> = {
  placed: t('Order placed'),
  declined: t('Payment declined'),
  processing: t('Payment on its way'),
  wrong_amount: t('A payment did not match the total'),
  paid: t('Payment received'),
  shipped: t('Sent on its way'),
  cancelled: t('Cancelled by the shop'),
  expired: t('Payment not made in time'),
  given_up: t('Payment cancelled'),
  failed: t('Payment failed'),
  revived: t('Late payment received, order restored'),
  refund_due: t('Payment received, to be refunded'),
  refunded: t('Refund made'),
  refund_failed: t('The refund did not go through'),
  repaid_elsewhere: t('Repaid another way'),
  shipped_part: t('A part sent on its way'),
  refunded_part: t('A part refunded'),
  corrected: t('Details corrected'),
  withdrawal: t('Withdrawal received'),
}
const PICKUP_LABELS = { ...LABELS, shipped: t('Ready to pick up'), shipped_part: t('A part ready to pick up') }

function labelOf(entry: OrderEvent | { label: string }): string {
  return 'label' in entry ? entry.label : (pickup ? PICKUP_LABELS : LABELS)[entry.kind]
}
</script>

<template>
  <ol :aria-label="t('History')">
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
  margin-inline-start: 4px;
  padding-block: 0 var(--space-3);
  padding-inline: var(--space-5) 0;
}

li::before,
li:not(:last-child)::after {
  content: '';
  position: absolute;
  top: 0.55em;
  background: var(--edge);
}

li::before {
  inset-inline-start: -4px;
  width: 9px;
  height: 9px;
  border-radius: 50%;
}

li::after {
  inset-inline-start: 0;
  width: 1px;
  height: 100%;
}

li:last-child::before {
  background: var(--accent);
}
</style>
