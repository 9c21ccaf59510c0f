<script setup lang="ts">
import type { AdminOrderRow } from '#layers/admin/shared/orders'

const { orders } = defineProps<{ orders: AdminOrderRow[] }>()

const money = useMoney()
</script>

<template>
  <section class="panel stack">
    <div class="row apart">
      <h2>{{ t('Orders to ship') }}</h2>
      <NuxtLink class="text-button" to="/admin/orders?status=paid">{{ t('All to ship') }}</NuxtLink>
    </div>
    <ul v-if="orders.length" class="admin-rows">
      <li v-for="{ number, name, total, currency } in orders" :key="number">
        <span>
          <NuxtLink :to="`/admin/orders/${number}`">{{ t('Order {number}', { number }) }}</NuxtLink>{{ ' ' }}
          <span class="muted">{{ name }}</span>
        </span>
        <span>{{ money(total, currency) }}</span>
      </li>
    </ul>
    <p v-else class="muted">{{ t('Nothing is waiting to be packed.') }}</p>
  </section>
</template>
