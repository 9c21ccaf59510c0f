<script setup lang="ts">
import { LateInvoice } from '../../shared/schemas'

const t = useTranslate()
const store = useAdminInvoicesStore()
const toast = useToastStore()

const form: Form = useForm({
  route: 'POST /api/admin/invoices',
  schema: LateInvoice,
  async send(input) {
    const { number } = await store.issue(input)
    form.values = {}
    toast.show(t('Order {number} has its invoice.', { number }))
  },
})
</script>

<template>
  <BaseForm class="panel stack" :route="form.route" @submit="form.submit">
    <h2>{{ t('An earlier order') }}</h2>
    <BaseField
      name="orderNumber"
      :label="t('Order number')"
      inputmode="numeric"
      autocomplete="off"
      :hint="t('For one that was paid before you set the seller’s details. Its invoice is dated today.')"
    />
    <BaseFormProblem :problem="form.problem" />
    <div><BaseButton look="outline" :busy="form.pending">{{ t('Issue invoice') }}</BaseButton></div>
  </BaseForm>
</template>
