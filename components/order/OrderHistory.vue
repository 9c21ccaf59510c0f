<script setup lang="ts">
import type { Page } from '#shared/types/catalog'
import type { OrderSummary } from '#shared/types/order'

const { history } = defineProps<{ history: Page<OrderSummary> }>()

const money = useMoney()
</script>

<template>
  <div v-if="history.total" class="stack">
    <ul class="orders" :aria-label="t('Your orders')">
      <li v-for="order in history.items" :key="order.number">
        <div>
          <NuxtLink :to="`/orders/${order.number}`">{{ t('Order {number}', { number: order.number }) }}</NuxtLink>
          <p class="muted small"><BaseDate :iso="order.placedAt" /></p>
        </div>
        <OrderStatus :status="order.status" />
        <p class="total">{{ money(order.total, order.currency) }}</p>
      </li>
    </ul>
    <BasePagination :of="history" :link-to="page => `/account?page=${page}`" />
  </div>
  <BaseEmpty v-else :title="t('No orders yet')" heading="h3">
    <p>{{ t('When you place one, you can follow it here.') }}</p>
    <BaseButton href="/products">{{ t('Browse the shop') }}</BaseButton>
  </BaseEmpty>
</template>

<style scoped>
li {
  display: grid;
  grid-template-columns: 1fr auto minmax(4.5rem, auto);
  gap: var(--space-3);
  align-items: center;
  padding-block: var(--space-4);
  border-top: 1px solid var(--line);
}

a {
  font-weight: 550;
}

.total {
  text-align: end;
}
</style>
