<script setup lang="ts">
definePageMeta({ middleware: 'admin', layout: 'admin' })

const store = useAdminSalesStore()
const categories = useAdminCategoriesStore()

await usePageLoad(route => Promise.all([store.open(route.params.id), categories.load({})]))

const sale = store.current

async function remove(): Promise<void> {
  if (sale) await store.remove(sale.id)
  await navigateTo(store.listPath)
}
</script>

<template>
  <AdminScreen :title="sale?.name ?? t('New sale')" :back="{ href: store.listPath, label: t('Sales') }">
    <template v-if="sale" #actions>
      <AdminConfirm :label="t('Delete')" :question="t('Delete “{name}”?', { name: sale.name })" :action="remove">
        <p>{{ t('Its prices end at once. Orders keep what they cost.') }}</p>
      </AdminConfirm>
    </template>
    <AdminSaleForm :sale="sale" />
  </AdminScreen>
</template>
