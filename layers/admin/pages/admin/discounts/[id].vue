<script setup lang="ts">
definePageMeta({ middleware: 'admin', layout: 'admin' })

const store = useAdminDiscountsStore()

await usePageLoad(route => store.open(route.params.id))

const discount = store.current

async function remove(): Promise<void> {
  if (discount) await store.remove(discount.id)
  await navigateTo(store.listPath)
}
</script>

<template>
  <AdminScreen :title="discount?.code ?? 'New code'" :back="{ href: store.listPath, label: 'Discount codes' }">
    <template v-if="discount" #actions>
      <AdminConfirm label="Delete" :question="`Delete ${discount.code}?`" :action="remove">
        <p>Orders that used it keep their discount.</p>
      </AdminConfirm>
    </template>
    <AdminDiscountForm :discount="discount" />
  </AdminScreen>
</template>
