<script setup lang="ts">
import { postalCodeComesFirst } from '#shared/address-lines'
import { hasPostalCodes, needsRegion, regionLabel } from '#shared/countries'
import { msg } from '#shared/messages'
import { regionsOf } from '#shared/regions'
import type { Address } from '#shared/schemas/address'
import type { Country } from '#shared/types/order'

interface FieldAttributes { name: string, autocomplete: string, required: boolean }

const { countries, name = 'address' } = defineProps<{
  countries: Country[]
  /** A billing address may be left blank, so its country starts unchosen. */
  name?: 'address' | 'billingAddress'
}>()

const t = useTranslate()
const form = inject(FORM)
const listId = useId()

const required = computed(() => name === 'address')
const options = computed(() => [
  ...required.value ? [] : [{ value: '', label: t('Choose…') }],
  ...countries.map(({ code, name }) => ({ value: code, label: name })),
])
const country = computed(() => form?.values[`${name}.country`] ?? '')

function field(key: keyof Address, token: string, isNeeded = true): FieldAttributes {
  const purpose = required.value ? 'shipping' : 'billing'
  return { name: `${name}.${key}`, autocomplete: `${purpose} ${token}`, required: required.value && isNeeded }
}

/** City, region and postal code, in the order that the country writes them. */
const locality = computed(() => {
  const code = country.value
  const label = code ? regionLabel(code) : msg('Region')
  const showsRegion = label || form?.values[`${name}.region`] || form?.problem?.fields?.[`${name}.region`] !== undefined

  const city = { ...field('city', 'address-level2'), label: t('City') }
  const region = {
    ...field('region', 'address-level1', needsRegion(code)),
    label: label ? t(label) : t('Region (optional)'),
    // A datalist, because without JavaScript the options of a select could not change with the country.
    list: listId,
  }
  const postalCode = {
    ...field('postalCode', 'postal-code', hasPostalCodes(code)),
    label: code && !hasPostalCodes(code) ? t('Postal code (optional)') : t('Postal code'),
    dir: 'ltr',
  }
  const place = showsRegion ? [city, region] : [city]
  return code && postalCodeComesFirst(code) ? [postalCode, ...place] : [...place, postalCode]
})
</script>

<template>
  <div class="stack">
    <BaseField v-bind="field('country', 'country')" :label="t('Country')" :options="options" />
    <BaseField v-bind="field('name', 'name')" :label="t('Full name')" />
    <BaseField v-bind="field('line1', 'address-line1')" :label="t('Street address')" />
    <BaseField v-bind="field('line2', 'address-line2', false)" :label="t('Apartment or floor (optional)')" />
    <div class="locality">
      <BaseField v-for="attributes in locality" :key="attributes.name" v-bind="attributes" />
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
