<script setup lang="ts">
import { toTaxClass } from '#shared/tax-class'

const t = useTranslate()
const settings = useAdminSettingsStore()
const { value } = useField('taxClass')
const listId = useId()

// The page loads the rates.
const classes = computed(() => {
  const rates = settings.groups.tax?.rates
  return rates && new Set(rates.flatMap(rate => rate.class || []))
})
const hint = computed(() => toTaxClass(value.value) && classes.value?.has(toTaxClass(value.value)) === false
  ? t('No rate has this class, so it is taxed as standard. Add one under Tax.')
  : undefined)
</script>

<template>
  <BaseField
    name="taxClass"
    :label="t('Tax class')"
    :placeholder="t('Standard')"
    :list="listId"
    :hint="hint"
    autocomplete="off"
  />
  <datalist :id="listId"><option v-for="name in classes" :key="name" :value="name" /></datalist>
</template>
