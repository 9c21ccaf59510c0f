<script setup lang="ts">
import { hasPostalCodes, needsRegion, regionLabel } from '#shared/countries'
import { regionsOf } from '#shared/regions'
import type { Country } from '#shared/types/order'

const { countries } = defineProps<{ countries: Country[] }>()

const form = inject(FORM)
const listId = useId()

const options = computed(() => countries.map(({ code, name }) => ({ value: code, label: name })))
const country = computed(() => form?.values['address.country'] ?? '')
const region = computed(() => regionLabel(country.value))
</script>

<template>
  <div class="stack">
    <BaseField name="address.country" label="Country" :options="options" autocomplete="shipping country" required />
    <BaseField name="address.name" label="Full name" autocomplete="shipping name" required />
    <BaseField name="address.line1" label="Street address" autocomplete="shipping address-line1" required />
    <BaseField name="address.line2" label="Apartment or floor (optional)" autocomplete="shipping address-line2" />
    <div class="locality">
      <BaseField name="address.city" label="City" autocomplete="shipping address-level2" required />
      <!-- A datalist, because without JavaScript the options of a select could not change with the country. -->
      <BaseField
        v-if="region || form?.values['address.region'] || form?.problem?.fields?.['address.region'] !== undefined"
        name="address.region"
        :label="region ?? 'Region (optional)'"
        :list="listId"
        autocomplete="shipping address-level1"
        :required="needsRegion(country)"
      />
      <BaseField
        name="address.postalCode"
        :label="hasPostalCodes(country) ? 'Postal code' : 'Postal code (optional)'"
        autocomplete="shipping postal-code"
        :required="hasPostalCodes(country)"
      />
    </div>
    <datalist :id="listId">
      <option v-for="{ code, name } in regionsOf(country)" :key="code" :value="name" />
    </datalist>
  </div>
</template>

<style scoped>
.locality {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(9rem, 1fr));
  gap: var(--space-4);
}
</style>
