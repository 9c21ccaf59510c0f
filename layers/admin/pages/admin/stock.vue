<script setup lang="ts">
import { LOW_STOCK } from '#shared/limits'

definePageMeta({ middleware: 'admin', layout: 'admin' })

const t = useTranslate()
const store = useAdminStockStore()

const levels = { '': t('Any level'), 'true': t('Low: {count} or fewer', { count: LOW_STOCK }) }
const choices = [{ name: 'low', label: t('Stock level'), options: levels }]

await usePageLoad(route => store.load(route.query))
</script>

<template>
  <AdminScreen
    :title="t('Stock')"
    :intro="t('A count is saved as you leave it. '
      + 'Enter and the arrow keys move between rows, and Escape undoes your typing.')"
  >
    <AdminFilters :filter="store.filter" :search="t('Title, option or SKU')" :choices="choices" />
    <AdminStockTable v-if="store.ids.length" :key="JSON.stringify(store.filter)" />
    <BaseEmpty
      v-else
      :title="store.filter.q || store.filter.low ? t('Nothing matches') : t('No products yet')"
      role="status"
    />
  </AdminScreen>
</template>
