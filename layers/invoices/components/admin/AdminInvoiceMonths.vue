<script setup lang="ts">
import type { BookMonth } from '../../shared/types'

const { months } = defineProps<{ months: BookMonth[] }>()

const AT_FIRST = 3

const t = useTranslate()
const money = useMoney()
const showsAll = ref(false)

function describeMonth(count: number, total: number): string {
  return t('{count, plural, one {{total} in # document} other {{total} in # documents}}', {
    count, total: money(total),
  })
}
</script>

<template>
  <section class="panel stack">
    <h2>{{ t('For your accountant') }}</h2>
    <ul class="admin-rows">
      <li v-for="{ month, documents, total } in showsAll ? months : months.slice(0, AT_FIRST)" :key="month">
        <div>
          <NuxtLink :to="`/admin/invoices?month=${month}`" :aria-current="undefined">{{ month }}</NuxtLink>
          <p class="muted small">{{ describeMonth(documents, total) }}</p>
        </div>
        <BaseButton :href="`/api/admin/invoices/export?month=${month}`" look="outline" download>
          {{ t('Download') }}<span class="visually-hidden"> {{ month }}</span>
        </BaseButton>
      </li>
    </ul>
    <div v-if="months.length > AT_FIRST">
      <button class="text-button" :aria-expanded="showsAll" @click="showsAll = !showsAll">
        {{ t('Earlier months') }}
      </button>
    </div>
  </section>
</template>
