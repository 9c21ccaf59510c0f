<script setup lang="ts">
definePageMeta({ middleware: 'admin', layout: 'admin' })

const settings = useAdminSettingsStore()
const order = useOrderStore()

await usePageLoad(() => Promise.all([settings.load('tax'), order.loadOptions()]))
</script>

<template>
  <AdminScreen
    title="Tax"
    intro="Tax follows the delivery address. A region’s rate replaces its country’s, so give the combined figure."
  >
    <AdminSettingsForm group="tax">
      <div class="panel"><BaseCheckbox name="pricesIncludeTax" label="My prices already include tax" /></div>
      <AdminTaxRates />
    </AdminSettingsForm>
  </AdminScreen>
</template>
