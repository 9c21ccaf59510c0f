<script setup lang="ts">
import { LOW_STOCK } from '#shared/limits'
import { plural } from '#shared/text'
import { PRODUCT_STATUSES } from '#layers/admin/shared/products'

definePageMeta({ middleware: 'admin', layout: 'admin' })

const store = useAdminProductsStore()
const categories = useAdminCategoriesStore()
const money = useMoney()

await usePageLoad(route => Promise.all([store.load(route.query), categories.load({})]))

const categoryNames = computed(() =>
  Object.fromEntries(categories.page?.items.map(({ slug, name }) => [slug, name]) ?? []))
const choices = computed(() => [
  { name: 'status', label: 'Status', options: { '': 'Any status', ...PRODUCT_STATUSES } },
  { name: 'category', label: 'Category', options: { '': 'Any category', ...categoryNames.value } },
])

/** Kept from page to page, and dropped when the filter changes. */
const selected = ref<number[]>([])
watch(() => JSON.stringify({ ...store.filter, page: undefined }), () => selected.value = [])
</script>

<template>
  <AdminScreen title="Products">
    <template #actions><BaseButton href="/admin/products/new">New product</BaseButton></template>
    <AdminFilters :filter="store.filter" search="Title, brand, tag or SKU" :choices="choices" />
    <AdminBulkBar v-if="store.page?.items.length" v-model="selected" :page="store.page" />
    <AdminTable
      v-slot="{ row }"
      :page="store.page"
      label="Your products"
      :columns="['Product', 'Status', 'Stock', 'From']"
      :numeric="['Stock', 'From']"
      empty="No products yet"
    >
      <th scope="row">
        <div class="admin-product-name selectable">
          <input v-model="selected" type="checkbox" :value="row.id" :aria-label="`Select ${row.title}`">
          <BasePicture :picture="row.picture" decorative />
          <div>
            <NuxtLink :to="`/admin/products/${row.id}`">{{ row.title }}</NuxtLink>
            <p class="small muted">
              {{ [row.brand, row.variants > 1 && plural(row.variants, 'variant')].filter(Boolean).join(' · ') }}
            </p>
          </div>
        </div>
      </th>
      <td>
        <span class="admin-tag" :class="{ 'admin-active': row.status === 'active' }">
          {{ PRODUCT_STATUSES[row.status] }}
        </span>
      </td>
      <td class="numeric" :class="row.stock === null ? 'muted' : { 'admin-low': row.stock <= LOW_STOCK }">
        {{ row.stock ?? 'Not counted' }}
      </td>
      <td class="numeric">{{ row.price === null ? 'No price' : money(row.price) }}</td>
    </AdminTable>
  </AdminScreen>
</template>
