<script setup lang="ts">
import type { AdminDiscount } from '#layers/admin/shared/discounts'

definePageMeta({ middleware: 'admin', layout: 'admin' })

const store = useAdminDiscountsStore()
const money = useMoney()

function benefitOf({ kind, value, minimumSpend }: AdminDiscount): string {
  const benefit = {
    percent: `${value / 100}% off`,
    amount: `${money(value)} off`,
    free_shipping: 'Free shipping',
  }[kind]
  return minimumSpend ? `${benefit}, from ${money(minimumSpend)}` : benefit
}

await usePageLoad(route => store.load(route.query))
</script>

<template>
  <AdminScreen title="Discount codes">
    <template #actions><BaseButton href="/admin/discounts/new">New code</BaseButton></template>
    <AdminFilters :filter="store.filter" search="Find a code" />
    <AdminTable
      v-slot="{ row }"
      :page="store.page"
      label="Codes"
      :columns="['Code', 'Gives', 'Ends', 'Uses']"
      :numeric="['Uses']"
      empty="No codes yet"
    >
      <th scope="row"><NuxtLink :to="`/admin/discounts/${row.id}`">{{ row.code }}</NuxtLink></th>
      <td>{{ benefitOf(row) }}</td>
      <td>
        <BaseDate v-if="row.endsAt" :iso="new Date(row.endsAt).toISOString()" /><span v-else class="muted">Never</span>
      </td>
      <td class="numeric">{{ row.uses }}{{ row.maxUses ? ` of ${row.maxUses}` : '' }}</td>
    </AdminTable>
  </AdminScreen>
</template>
