<script setup lang="ts">
import { formatNumber } from '#shared/numbers'
import type { Overview } from '#layers/admin/shared/orders'

const { overview } = defineProps<{ overview: Overview }>()

const { locale } = useShopStore().info
const money = useMoney()
const sumOf = (key: 'total' | 'orders'): number => overview.sales.reduce((sum, day) => sum + day[key], 0)
</script>

<template>
  <dl class="admin-figures">
    <div class="panel"><dt class="eyebrow">{{ t('Sales, 30 days') }}</dt><dd>{{ money(sumOf('total')) }}</dd></div>
    <div class="panel">
      <dt class="eyebrow">{{ t('Paid orders') }}</dt>
      <dd>{{ formatNumber(sumOf('orders'), locale) }}</dd>
    </div>
    <div class="panel">
      <dt class="eyebrow"><NuxtLink to="/admin/orders?status=paid">{{ t('To ship') }}</NuxtLink></dt>
      <dd>{{ formatNumber(overview.toShip.total, locale) }}</dd>
    </div>
    <div class="panel">
      <dt class="eyebrow"><NuxtLink to="/admin/orders?status=awaiting_payment">{{ t('Unpaid') }}</NuxtLink></dt>
      <dd>{{ formatNumber(overview.awaitingPayment, locale) }}</dd>
    </div>
  </dl>
</template>
