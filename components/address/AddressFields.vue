<script setup lang="ts">
import { postalCodeComesFirst, runsLargeToSmall } from '#shared/address-lines'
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
  const place = showsRegion ? runsLargeToSmall(code) ? [region, city] : [city, region] : [city]
  return code && postalCodeComesFirst(code) ? [postalCode, ...place] : [...place, postalCode]
})

const rows = computed(() => {
  const secondLine = t('Apartment or floor (optional)')
  const street = [
    { key: 'line1', fields: [{ ...field('line1', 'address-line1'), label: t('Street address') }] },
    { key: 'line2', fields: [{ ...field('line2', 'address-line2', false), label: secondLine }] },
  ]
  const place = { key: 'locality', fields: locality.value }
  return runsLargeToSmall(country.value) ? [place, ...street] : [...street, place]
})
</script>

<template>
  <div class="stack">
    <BaseField v-bind="field('country', 'country')" :label="t('Country')" :options="options" />
    <BaseField v-bind="field('name', 'name')" :label="t('Full name')" />
    <div v-for="{ key, fields } in rows" :key="key" class="side-by-side">
      <BaseField v-for="attributes in fields" :key="attributes.name" v-bind="attributes" />
    </div>
    <datalist :id="listId">
      <option v-for="known in regionsOf(country)" :key="known.code" :value="known.name" />
    </datalist>
  </div>
</template>

<style scoped>
.side-by-side {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(9rem, 1fr));
  gap: var(--space-4);
}
</style>
