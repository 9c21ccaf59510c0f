<script setup lang="ts">
definePageMeta({ middleware: 'admin', layout: 'admin' })

const t = useTranslate()
const settings = useAdminSettingsStore()
const order = useOrderStore()

const countries = computed(() => [
  { value: '', label: t('Not set') },
  ...order.options?.countries.map(({ code, name }) => ({ value: code, label: name })) ?? [],
])

await usePageLoad(() => Promise.all([settings.load('tax'), order.loadOptions()]))
</script>

<template>
  <AdminScreen
    :title="t('Tax')"
    :intro="t('Tax follows the delivery address. '
      + 'The most specific rate replaces the others, so give the combined figure.')"
  >
    <AdminSettingsForm v-slot="{ form }" group="tax">
      <div class="panel stack">
        <div class="admin-fields wide">
          <BaseField name="homeCountry" :label="t('My shop is in')" :options="countries" />
          <BaseField name="homeRegion" :label="t('Its state or province (optional)')" />
          <BaseField name="homePostalCode" :label="t('Its postcode (optional)')" />
        </div>
        <p class="muted small">{{ t('Checkout starts with this country, and a pick-up is taxed at this place.') }}</p>
        <BaseCheckbox name="pricesIncludeTax" :label="t('My prices already include tax')" />
        <BaseCheckbox
          v-if="form.values.pricesIncludeTax"
          name="netAbroad"
          :label="t('Where an item is not taxed, take my own tax out of its price')"
        />
      </div>
      <AdminEuTaxRates :form="form" />
      <AdminTaxRates />
    </AdminSettingsForm>
  </AdminScreen>
</template>
