<script setup lang="ts">
import { formatDay } from '#shared/days'
import type { SalesDay } from '#layers/admin/shared/orders'

const { days, timeZone = 'UTC' } = defineProps<{ days: SalesDay[], timeZone?: string }>()

const t = useTranslate()
const { locale } = useShopStore().info
const money = useMoney()
const mounted = useMounted()

const best = computed(() => Math.max(...days.map(day => day.total)))
// Node and browsers do not always write a date alike.
const nameOf = (day: string): string => mounted.value ? formatDay(day, locale) : day

function describe({ day, total, orders }: SalesDay): string {
  const values = { day: nameOf(day), amount: money(total), count: orders }
  return t('{count, plural, one {{day}: {amount} from # order} other {{day}: {amount} from # orders}}', values)
}
</script>

<template>
  <section class="panel stack">
    <div class="row apart">
      <h2>{{ t('Sales by day') }}</h2>
      <p class="muted small">
        {{ best ? t('Best day: {amount}', { amount: money(best) }) : t('Paid orders will show here.') }}
      </p>
    </div>
    <ol class="admin-chart">
      <li v-for="day in days" :key="day.day" :title="describe(day)" :style="{ '--share': day.total / (best || 1) }">
        <span class="visually-hidden">{{ describe(day) }}</span>
      </li>
    </ol>
    <p class="row apart muted small">
      <span>{{ days[0] && nameOf(days[0].day) }}</span> <span>{{ t('Today ({timeZone})', { timeZone }) }}</span>
    </p>
  </section>
</template>
