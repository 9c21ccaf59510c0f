<script setup lang="ts">
import { hasPostalCodes, needsRegion, regionLabel } from '#shared/countries'
import { regionsOf } from '#shared/regions'
import type { Address } from '#shared/schemas/address'
import type { Country } from '#shared/types/order'

interface FieldAttributes { name: string, autocomplete: string, required: boolean }

const { countries, name = 'address' } = defineProps<{
  countries: Country[]
  /** A billing address may be left blank, so its country starts unchosen. */
  name?: 'address' | 'billingAddress'
}>()

const form = inject(FORM)
const listId = useId()

const required = computed(() => name === 'address')
const options = computed(() => [
  ...required.value ? [] : [{ value: '', label: 'Choose…' }],
  ...countries.map(({ code, name }) => ({ value: code, label: name })),
])
const country = computed(() => form?.values[`${name}.country`] ?? '')
const region = computed(() => country.value ? regionLabel(country.value) : 'Region')

function field(key: keyof Address, token: string, isNeeded = true): FieldAttributes {
  const purpose = required.value ? 'shipping' : 'billing'
  return { name: `${name}.${key}`, autocomplete: `${purpose} ${token}`, required: required.value && isNeeded }
}
</script>

<template>
  <div class="stack">
    <BaseField v-bind="field('country', 'country')" label="Country" :options="options" />
    <BaseField v-bind="field('name', 'name')" label="Full name" />
    <BaseField v-bind="field('line1', 'address-line1')" label="Street address" />
    <BaseField v-bind="field('line2', 'address-line2', false)" label="Apartment or floor (optional)" />
    <div class="locality">
      <BaseField v-bind="field('city', 'address-level2')" label="City" />
      <!-- A datalist, because without JavaScript the options of a select could not change with the country. -->
      <BaseField
        v-if="region || form?.values[`${name}.region`] || form?.problem?.fields?.[`${name}.region`] !== undefined"
        v-bind="field('region', 'address-level1', needsRegion(country))"
        :label="region ?? 'Region (optional)'"
        :list="listId"
      />
      <BaseField
        v-bind="field('postalCode', 'postal-code', hasPostalCodes(country))"
        :label="country && !hasPostalCodes(country) ? 'Postal code (optional)' : 'Postal code'"
      />
    </div>
    <datalist :id="listId">
      <option v-for="known in regionsOf(country)" :key="known.code" :value="known.name" />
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
