<script setup lang="ts">
import type { OrderStatus } from '#shared/types/order'

const { status, pickup = false } = defineProps<{ status: OrderStatus, pickup?: boolean }>()

const t = useTranslate()

const LABELS: Record<OrderStatus, string> = {
  awaiting_payment: t('Awaiting payment'),
  paid: t('Paid'),
  shipped: t('Shipped'),
  cancelled: t('Cancelled'),
  refunded: t('Refunded'),
}
</script>

<template>
  <span class="status" :class="status">
    {{ pickup && status === 'shipped' ? t('Ready to pick up') : LABELS[status] }}
  </span>
</template>

<style scoped>
.status {
  display: inline-block;
  padding: 2px 0.625rem;
  border-radius: var(--radius-pill);
  background: color-mix(in srgb, currentcolor 10%, var(--surface));
  color: var(--muted);
  font-size: var(--text-xs);
  font-weight: 600;
  white-space: nowrap;
}

.awaiting_payment {
  color: var(--accent);
}

.paid,
.shipped {
  color: var(--good);
}
</style>
