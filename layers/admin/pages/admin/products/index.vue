<script setup lang="ts">
import { LOW_STOCK } from '#shared/limits'
import { PRODUCT_STATUSES, type ProductRow } from '#layers/admin/shared/products'

definePageMeta({ middleware: 'admin', layout: 'admin' })

const t = useTranslate()
const store = useAdminProductsStore()
const categories = useAdminCategoriesStore()
const money = useMoney()

await usePageLoad(route => Promise.all([store.load(route.query), categories.load({})]))

const categoryNames = computed(() =>
  Object.fromEntries(categories.page?.items.map(({ slug, name }) => [slug, name]) ?? []))
const statuses = Object.fromEntries(Object.entries(PRODUCT_STATUSES).map(([status, label]) => [status, t(label)]))
const choices = computed(() => [
  { name: 'status', label: t('Status'), options: { '': t('Any status'), ...statuses } },
  { name: 'category', label: t('Category'), options: { '': t('Any category'), ...categoryNames.value } },
])

/** Kept from page to page, and dropped when the filter changes. */
const selected = ref<number[]>([])
watch(() => JSON.stringify({ ...store.filter, page: undefined }), () => selected.value = [])

function detailsOf({ brand, variants: count }: ProductRow): string {
  const variants = count > 1 && t('{count, plural, one {# variant} other {# variants}}', { count })
  return [brand, variants].filter(Boolean).join(' · ')
}
</script>

<template>
  <AdminScreen :title="t('Products')">
    <template #actions><BaseButton href="/admin/products/new">{{ t('New product') }}</BaseButton></template>
    <AdminFilters :filter="store.filter" :search="t('Title, brand, tag or SKU')" :choices="choices" />
    <AdminBulkBar v-if="store.page?.items.length" v-model="selected" :page="store.page" />
    <AdminTable
      v-slot="{ row }"
      :page="store.page"
      :label="t('Your products')"
      :columns="[t('Product'), t('Status'), t('Stock'), t('From', { context: 'lowest price' })]"
      :numeric="[t('Stock'), t('From', { context: 'lowest price' })]"
      :empty="t('No products yet')"
    >
      <th scope="row">
        <div class="admin-product-name selectable">
          <input
            v-model="selected"
            type="checkbox"
            :value="row.id"
            :aria-label="t('Select {title}', { title: row.title })"
          >
          <BasePicture :picture="row.picture" decorative />
          <div>
            <NuxtLink :to="`/admin/products/${row.id}`">{{ row.title }}</NuxtLink>
            <p class="small muted">{{ detailsOf(row) }}</p>
          </div>
        </div>
      </th>
      <td>
        <span class="admin-tag" :class="{ 'admin-active': row.status === 'active' }">
          {{ statuses[row.status] }}
        </span>
      </td>
      <td class="numeric" :class="row.stock === null ? 'muted' : { 'admin-low': row.stock <= LOW_STOCK }">
        {{ row.stock ?? t('Not counted') }}
      </td>
      <td class="numeric">{{ row.price === null ? t('No price') : money(row.price) }}</td>
    </AdminTable>
  </AdminScreen>
</template>
