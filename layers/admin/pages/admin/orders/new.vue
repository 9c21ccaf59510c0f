<script setup lang="ts">
definePageMeta({ middleware: 'admin', layout: 'admin' })

const store = useAdminOrdersStore()
const checkout = useOrderStore()

await usePageLoad(() => checkout.loadOptions())
</script>

<template>
  <AdminScreen
    :title="t('New order')"
    :intro="t('For an order that you take by telephone or in person. It is priced as it would be in the shop.')"
    :back="{ href: store.listPath, label: t('Orders') }"
  >
    <AdminNewOrder v-if="checkout.options" :options="checkout.options" />
  </AdminScreen>
</template>
