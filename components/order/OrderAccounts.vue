<script setup lang="ts">
import { documentName } from '#shared/order-history'
import type { Order } from '#shared/types/order'

// What has been refunded of an order, and its invoice and credit notes.
const { order } = defineProps<{ order: Order }>()

const money = useMoney()
// A document opens in its own language, which may not be this page’s.
const external = useLanguage().offered.length > 1
</script>

<template>
  <p v-if="order.refunds.length" class="row apart">
    <span>{{ t('Refunded', { context: 'amount' }) }}</span> <bdi>−{{ money(order.refunded, order.currency) }}</bdi>
  </p>
  <ul v-if="order.documents.length" class="documents" :aria-label="t('Documents')">
    <li v-for="document in order.documents" :key="document.path" class="row apart">
      <NuxtLink :to="document.path" :external="external">{{ documentName(document, t) }}</NuxtLink>
      <span class="muted">{{ money(document.total, order.currency) }}</span>
    </li>
  </ul>
</template>

<style scoped>
.documents {
  display: grid;
  gap: var(--space-2);
  padding-top: var(--space-4);
  border-top: 1px solid var(--line);
  font-size: 0.9375rem;
}
</style>
