<script setup lang="ts">
import { formatNumber } from '#shared/numbers'
import { SALE_STATES, type SaleRow } from '#layers/admin/shared/sales'

definePageMeta({ middleware: 'admin', layout: 'admin' })

const t = useTranslate()
const shop = useShopStore()
const store = useAdminSalesStore()

function benefitOf(sale: SaleRow): string {
  const [categories, products] = [sale.categoryIds.length, sale.productIds.length]
  const values = { percent: formatNumber(sale.percent, shop.info.locale), categories, products }
  if (!categories && !products) return t('{percent}% off everything', values)
  if (!products) return t('{percent}% off {categories, plural, one {# category} other {# categories}}', values)
  if (!categories) return t('{percent}% off {products, plural, one {# product} other {# products}}', values)
  return t('{percent}% off {categories, plural, one {# category} other {# categories}} '
    + 'and {products, plural, one {# product} other {# products}}', values)
}

await usePageLoad(route => store.load(route.query))
</script>

<template>
  <AdminScreen :title="t('Sales')" :intro="t('A sale lowers prices for everyone, and begins and ends by itself.')">
    <template #actions><BaseButton href="/admin/sales/new">{{ t('New sale') }}</BaseButton></template>
    <AdminTable
      v-slot="{ row }"
      :page="store.page"
      :label="t('Your sales')"
      :columns="[t('Name'), t('Status'), t('Gives'), t('Starts'), t('Ends')]"
      :empty="t('No sales yet')"
    >
      <th scope="row"><NuxtLink :to="`/admin/sales/${row.id}`">{{ row.name }}</NuxtLink></th>
      <td>
        <span class="admin-tag" :class="{ 'admin-active': row.state === 'running' }">
          {{ t(SALE_STATES[row.state]) }}
        </span>
      </td>
      <td>{{ benefitOf(row) }}</td>
      <td>
        <BaseDate v-if="row.startsAt" :iso="row.startsAt" with-time />
        <span v-else class="muted">{{ t('At once') }}</span>
      </td>
      <td>
        <BaseDate v-if="row.endsAt" :iso="row.endsAt" with-time />
        <span v-else class="muted">{{ t('Never') }}</span>
      </td>
    </AdminTable>
  </AdminScreen>
</template>
