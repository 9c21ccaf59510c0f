<script setup lang="ts">
import type { Country } from '#shared/types/order'

const { form, countries } = defineProps<{ form: Form, countries: Country[] }>()

const FIELDS = ['phone', 'note', 'company', 'taxId', 'billElsewhere', 'billingAddress']

const mounted = useMounted()
const hasBillingAddress = (): boolean => Object.entries(form.values)
  .some(([name, text]) => text && name.startsWith('billingAddress.'))

// Without JavaScript there is no checkbox: the fields are always there, and count once something is typed in them.
onMounted(() => {
  if (hasBillingAddress()) form.enter({ billElsewhere: 'on' })
})
watch(() => form.values.billElsewhere, (wanted) => {
  const country = form.values['billingAddress.country'] || form.values['address.country']
  if (wanted) form.enter({ 'billingAddress.country': country ?? '' })
})
</script>

<template>
  <BaseDisclosure label="Add a phone number, a note or billing details" :fields="FIELDS">
    <BaseField name="phone" label="Phone (optional)" type="tel" autocomplete="tel" hint="For questions on delivery." />
    <BaseField name="note" label="Note for the shop (optional)" :rows="3" />
    <BaseField name="company" label="Company (optional)" autocomplete="billing organization" />
    <BaseField name="taxId" label="Tax number (optional)" autocomplete="off" hint="It is printed on your invoice." />
    <BaseCheckbox v-if="mounted" name="billElsewhere" label="Bill to a different address" />
    <fieldset v-if="!mounted || form.values.billElsewhere" class="stack">
      <legend class="eyebrow">Billing address{{ mounted ? '' : ', if it is different' }}</legend>
      <AddressFields name="billingAddress" :countries="countries" />
    </fieldset>
  </BaseDisclosure>
</template>

<style scoped>
legend {
  margin-bottom: var(--space-3);
}
</style>
