<script setup lang="ts">
definePageMeta({ middleware: 'admin', layout: 'admin' })

const settings = useAdminSettingsStore()
const order = useOrderStore()

const NET_LABEL = 'Where an item is not taxed, take my own tax out of its price'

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
        <div class="admin-fields wide">
          <BaseField name="homeCountry" label="My shop is in" :options="countries" />
          <BaseField name="homeRegion" label="Its state or province (optional)" />
          <BaseField name="homePostalCode" label="Its postcode (optional)" />
        </div>
        <p class="muted small">Checkout starts with this country, and a pick-up is taxed at this place.</p>
        <BaseCheckbox name="pricesIncludeTax" label="My prices already include tax" />
        <BaseCheckbox v-if="form.values.pricesIncludeTax" name="netAbroad" :label="NET_LABEL" />
      </div>
      <AdminEuTaxRates :form="form" />
      <AdminTaxRates />
    </AdminSettingsForm>
  </AdminScreen>
</template>
