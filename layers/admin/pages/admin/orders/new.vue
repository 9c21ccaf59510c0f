<script setup lang="ts">
definePageMeta({ middleware: 'admin', layout: 'admin' })

const store = useAdminOrdersStore()
const checkout = useOrderStore()

await usePageLoad(() => checkout.loadOptions())
</script>

<template>
  <AdminScreen
    title="New order"
    intro="For an order that you take by telephone or in person. It is priced as it would be in the shop."
    :back="{ href: store.listPath, label: 'Orders' }"
  >
    <AdminNewOrder v-if="checkout.options" :options="checkout.options" />
  </AdminScreen>
</template>
