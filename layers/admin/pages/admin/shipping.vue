<script setup lang="ts">
definePageMeta({ middleware: 'admin', layout: 'admin' })

const settings = useAdminSettingsStore()
const order = useOrderStore()

await usePageLoad(() => Promise.all([settings.load('shipping'), order.loadOptions()]))
</script>

<template>
  <AdminScreen
    :title="t('Shipping')"
    :intro="t('A buyer is offered the methods of the zone that their country is in, in this order.')"
  >
    <AdminSettingsForm group="shipping"><AdminZones /></AdminSettingsForm>
  </AdminScreen>
</template>
