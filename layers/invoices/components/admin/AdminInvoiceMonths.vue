<script setup lang="ts">
import { plural } from '#shared/text'
import type { BookMonth } from '../../shared/types'

const { months } = defineProps<{ months: BookMonth[] }>()

const AT_FIRST = 3

const money = useMoney()
const showsAll = ref(false)
</script>

<template>
  <section class="panel stack">
    <h2>For your accountant</h2>
    <ul class="admin-rows">
      <li v-for="{ month, documents, total } in showsAll ? months : months.slice(0, AT_FIRST)" :key="month">
        <div>
          <NuxtLink :to="`/admin/invoices?month=${month}`" :aria-current="undefined">{{ month }}</NuxtLink>
          <p class="muted small">{{ money(total) }} in {{ plural(documents, 'document') }}</p>
        </div>
        <BaseButton :href="`/api/admin/invoices/export?month=${month}`" look="outline" download>
          Download<span class="visually-hidden"> {{ month }}</span>
        </BaseButton>
      </li>
    </ul>
    <div v-if="months.length > AT_FIRST">
      <button class="text-button" :aria-expanded="showsAll" @click="showsAll = !showsAll">Earlier months</button>
    </div>
  </section>
</template>
