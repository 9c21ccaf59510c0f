<script setup lang="ts">
import type { FormValues } from '#shared/forms'
import { paymentWarnings } from '#layers/admin/shared/payment-warnings'

// These are the form's unsaved values, so that the merchant is warned before they save.
const { values } = defineProps<{ values: FormValues }>()

const t = useTranslate()
const order = useOrderStore()
const money = useMoney()

const warnings = computed(() => {
  const { invoice, invoiceLimit = '', instructions = '' } = values
  const limit = /^\d+$/.test(invoiceLimit) ? Number(invoiceLimit) : null
  const settings = { invoice: Boolean(invoice), invoiceLimit: limit, instructions }
  return paymentWarnings(settings, order.options?.paymentMethods ?? [], money, t)
})
</script>

<template>
  <BaseNotice v-if="warnings.length" kind="warning">
    <p v-for="warning in warnings" :key="warning">{{ warning }}</p>
  </BaseNotice>
</template>
