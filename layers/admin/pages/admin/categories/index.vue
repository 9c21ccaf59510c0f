<script setup lang="ts">
definePageMeta({ middleware: 'admin', layout: 'admin' })

const store = useAdminCategoriesStore()

await usePageLoad(() => store.load({}))
</script>

<template>
  <AdminScreen
    :title="t('Categories')"
    :intro="t('Choose a product’s categories on its own page. Shoppers see those that hold an active product.')"
  >
    <template #actions><BaseButton href="/admin/categories/new">{{ t('New category') }}</BaseButton></template>
    <AdminTable
      v-slot="{ row }"
      :page="store.page"
      :label="t('Your categories')"
      :columns="[t('Name'), t('Address', { context: 'web' }), t('Products')]"
      :numeric="[t('Products')]"
      :empty="t('No categories yet')"
    >
      <th scope="row"><NuxtLink :to="`/admin/categories/${row.id}`">{{ row.name }}</NuxtLink></th>
      <td class="muted">{{ `/categories/${row.slug}` }}</td>
      <td class="numeric">{{ row.products }}</td>
    </AdminTable>
  </AdminScreen>
</template>
