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
  <AdminScreen :title="discount?.code ?? t('New code')" :back="{ href: store.listPath, label: t('Discount codes') }">
    <template v-if="discount" #actions>
      <AdminConfirm :label="t('Delete')" :question="t('Delete {code}?', { code: discount.code })" :action="remove">
        <p>{{ t('Orders that used it keep their discount.') }}</p>
      </AdminConfirm>
    </template>
    <AdminDiscountForm :discount="discount" />
  </AdminScreen>
</template>
