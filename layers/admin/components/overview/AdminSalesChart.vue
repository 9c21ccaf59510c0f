<script setup lang="ts">
import { plural } from '#shared/text'
import type { SalesDay } from '#layers/admin/shared/orders'

const { days, timeZone = 'UTC' } = defineProps<{ days: SalesDay[], timeZone?: string }>()

const money = useMoney()
const best = computed(() => Math.max(...days.map(day => day.total)))
const describe = ({ day, total, orders }: SalesDay): string => `${day}: ${money(total)} from ${plural(orders, 'order')}`
</script>

<template>
  <section class="panel stack">
    <div class="row apart">
      <h2>Sales by day</h2>
      <p class="muted small">{{ best ? `Best day: ${money(best)}` : 'Paid orders will show here.' }}</p>
    </div>
    <ol class="admin-chart">
      <li v-for="day in days" :key="day.day" :title="describe(day)" :style="{ '--share': day.total / (best || 1) }">
        <span class="visually-hidden">{{ describe(day) }}</span>
      </li>
    </ol>
    <p class="row apart muted small"><span>{{ days[0]?.day }}</span> <span>Today ({{ timeZone }})</span></p>
  </section>
</template>
