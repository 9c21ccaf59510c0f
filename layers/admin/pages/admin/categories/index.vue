<script setup lang="ts">
definePageMeta({ middleware: 'admin', layout: 'admin' })

const store = useAdminCategoriesStore()

await usePageLoad(() => store.load({}))
</script>

<template>
  <AdminScreen
    title="Categories"
    intro="Choose a product’s categories on its own page. Shoppers see those that hold an active product."
  >
    <template #actions><BaseButton href="/admin/categories/new">New category</BaseButton></template>
    <AdminTable
      v-slot="{ row }"
      :page="store.page"
      label="Your categories"
      :columns="['Name', 'Address', 'Products']"
      :numeric="['Products']"
      empty="No categories yet"
    >
      <th scope="row"><NuxtLink :to="`/admin/categories/${row.id}`">{{ row.name }}</NuxtLink></th>
      <td class="muted">/categories/{{ row.slug }}</td>
      <td class="numeric">{{ row.products }}</td>
    </AdminTable>
  </AdminScreen>
</template>
