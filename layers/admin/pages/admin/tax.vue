<script setup lang="ts">
definePageMeta({ middleware: 'admin', layout: 'admin' })

const settings = useAdminSettingsStore()
const order = useOrderStore()

const HOME_HINT = 'Checkout starts with this country, and a pick-up is taxed there.'
const NET_LABEL = 'Where an item is not taxed, take my country’s tax out of its price'

const countries = computed(() => [
  { value: '', label: 'Not set' },
  ...order.options?.countries.map(({ code, name }) => ({ value: code, label: name })) ?? [],
])

await usePageLoad(() => Promise.all([settings.load('tax'), order.loadOptions()]))
</script>

<template>
  <AdminScreen
    title="Tax"
    intro="Tax follows the delivery address. The most specific rate replaces the others, so give the combined figure."
  >
    <AdminSettingsForm v-slot="{ form }" group="tax">
      <div class="panel stack">
        <BaseField name="homeCountry" label="My shop is in" :options="countries" :hint="HOME_HINT" />
        <BaseCheckbox name="pricesIncludeTax" label="My prices already include tax" />
        <BaseCheckbox v-if="form.values.pricesIncludeTax" name="netAbroad" :label="NET_LABEL" />
      </div>
      <AdminEuTaxRates :form="form" />
      <AdminTaxRates />
    </AdminSettingsForm>
  </AdminScreen>
</template>
