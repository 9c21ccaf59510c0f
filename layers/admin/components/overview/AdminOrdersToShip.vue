<script setup lang="ts">
import type { AdminOrderRow } from '#layers/admin/shared/orders'

const { orders } = defineProps<{ orders: AdminOrderRow[] }>()

const money = useMoney()
</script>

<template>
  <section class="panel stack">
    <div class="row apart"><h2>Orders to ship</h2> <a class="text-button" href="/admin/orders?status=paid">All to ship</a></div>
    <ul v-if="orders.length" class="admin-rows">
      <li v-for="order in orders" :key="order.number">
        <span><a :href="`/admin/orders/${order.number}`">Order {{ order.number }}</a> <span class="muted">{{ order.name }}</span></span>
        <span>{{ money(order.total, order.currency) }}</span>
      </li>
    </ul>
    <p v-else class="muted">Nothing is waiting to be packed.</p>
  </section>
</template>
