<script setup lang="ts">
import { LOW_STOCK } from '#shared/limits'

definePageMeta({ middleware: 'admin', layout: 'admin' })

const CHOICES = [
  { name: 'low', label: 'Stock level', options: { '': 'Any level', 'true': `Low: ${LOW_STOCK} or fewer` } },
]

const store = useAdminStockStore()

await usePageLoad(route => store.load(route.query))
</script>

<template>
  <AdminScreen
    title="Stock"
    intro="A count is saved as you leave it. Enter and the arrow keys move between rows, and Escape undoes your typing."
  >
    <AdminFilters :filter="store.filter" search="Title, option or SKU" :choices="CHOICES" />
    <AdminStockTable v-if="store.ids.length" :key="JSON.stringify(store.filter)" />
    <BaseEmpty
      v-else
      :title="store.filter.q || store.filter.low ? 'Nothing matches' : 'No products yet'"
      role="status"
    />
  </AdminScreen>
</template>
