<script setup lang="ts">
import type { Country } from '#shared/types/order'

const { form, countries } = defineProps<{ form: Form, countries: Country[] }>()

const FIELDS = ['phone', 'note', 'company', 'taxId', 'billElsewhere', 'billingAddress']

watch(() => form.values.billElsewhere, (wanted) => {
  const country = form.values['billingAddress.country'] || form.values['address.country']
  if (wanted) form.enter({ 'billingAddress.country': country ?? '' })
})
</script>

<template>
  <BaseDisclosure :label="t('Add a phone, note or billing details')" :fields="FIELDS">
    <BaseField
      name="phone"
      :label="t('Phone (optional)')"
      type="tel"
      autocomplete="tel"
      :hint="t('For questions on delivery.')"
    />
    <BaseField name="note" :label="t('Note for the shop (optional)')" :rows="3" />
    <BaseField name="company" :label="t('Company (optional)')" autocomplete="billing organization" />
    <BaseField
      name="taxId"
      :label="t('Tax number (optional)')"
      dir="ltr"
      autocomplete="off"
      :hint="t('It is printed on your invoice.')"
    />
    <BaseCheckbox name="billElsewhere" :label="t('Bill to a different address')" />
    <fieldset v-if="form.values.billElsewhere" class="stack">
      <legend class="eyebrow">{{ t('Billing address') }}</legend>
      <BaseNotice v-if="form.problem?.fields?.billingAddress">{{ form.problem.fields.billingAddress }}</BaseNotice>
      <AddressFields name="billingAddress" :countries="countries" />
    </fieldset>
    <p v-else class="without-script muted small">{{ t('You are asked for it when you press the order button.') }}</p>
  </BaseDisclosure>
</template>

<style scoped>
legend {
  margin-bottom: var(--space-3);
}
</style>
