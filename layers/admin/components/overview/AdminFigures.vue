<script setup lang="ts">
import type { Overview } from '#layers/admin/shared/orders'

const { overview } = defineProps<{ overview: Overview }>()

const money = useMoney()
const sumOf = (key: 'total' | 'orders'): number => overview.sales.reduce((sum, day) => sum + day[key], 0)
</script>

<template>
  <dl class="admin-figures">
    <div class="panel"><dt class="eyebrow">Sales, 30 days</dt><dd>{{ money(sumOf('total')) }}</dd></div>
    <div class="panel"><dt class="eyebrow">Paid orders</dt><dd>{{ sumOf('orders') }}</dd></div>
    <div class="panel">
      <dt class="eyebrow"><NuxtLink to="/admin/orders?status=paid">To ship</NuxtLink></dt>
      <dd>{{ overview.toShip.total }}</dd>
    </div>
    <div class="panel">
      <dt class="eyebrow"><NuxtLink to="/admin/orders?status=awaiting_payment">Unpaid</NuxtLink></dt>
      <dd>{{ overview.awaitingPayment }}</dd>
    </div>
  </dl>
</template>
