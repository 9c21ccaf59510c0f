<script setup lang="ts">
import { plural } from '#shared/text'
import { SALE_STATES, type SaleRow } from '#layers/admin/shared/sales'

definePageMeta({ middleware: 'admin', layout: 'admin' })

const store = useAdminSalesStore()

function targetsOf({ categoryIds: { length: categories }, productIds: { length: products } }: SaleRow): string {
  const parts = [
    categories && `${categories} ${categories > 1 ? 'categories' : 'category'}`,
    products && plural(products, 'product'),
  ]
  return parts.filter(Boolean).join(' and ') || 'everything'
}

await usePageLoad(route => store.load(route.query))
</script>

<template>
  <AdminScreen title="Sales" intro="A sale lowers prices for everyone, and begins and ends by itself.">
    <template #actions><BaseButton href="/admin/sales/new">New sale</BaseButton></template>
    <AdminTable
      v-slot="{ row }"
      :page="store.page"
      label="Your sales"
      :columns="['Name', 'Status', 'Gives', 'Starts', 'Ends']"
      empty="No sales yet"
    >
      <th scope="row"><NuxtLink :to="`/admin/sales/${row.id}`">{{ row.name }}</NuxtLink></th>
      <td>
        <span class="admin-tag" :class="{ 'admin-active': row.state === 'running' }">{{ SALE_STATES[row.state] }}</span>
      </td>
      <td>{{ row.percent }}% off {{ targetsOf(row) }}</td>
      <td><BaseDate v-if="row.startsAt" :iso="row.startsAt" with-time /><span v-else class="muted">At once</span></td>
      <td><BaseDate v-if="row.endsAt" :iso="row.endsAt" with-time /><span v-else class="muted">Never</span></td>
    </AdminTable>
  </AdminScreen>
</template>
