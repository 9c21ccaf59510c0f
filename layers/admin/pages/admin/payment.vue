<script setup lang="ts">
import { msg } from '#shared/messages'

definePageMeta({ middleware: 'admin', layout: 'admin' })

const LIMIT_HINT = msg('Anyone can order by invoice, and an unpaid order keeps its items off sale. '
  + 'A limit bounds what one order can hold.')
const DAYS_HINT = msg('An unpaid order is then cancelled, and its items go back on sale. '
  + 'You can still mark it as paid while they last. Orders already placed keep their days.')

const settings = useAdminSettingsStore()
const order = useOrderStore()

await usePageLoad(() => Promise.all([settings.load('payment'), order.loadOptions()]))
</script>

<template>
  <AdminScreen
    :title="t('Payment')"
    :intro="t('Buyers can pay by invoice or bank transfer. Cards are offered once the server has your Stripe keys.')"
  >
    <AdminSettingsForm v-slot="{ form }" group="payment">
      <AdminPaymentWarnings :values="form.values" />
      <div class="panel stack">
        <BaseCheckbox name="invoice" :label="t('Offer payment by invoice')" />
        <AdminNumberField
          name="invoiceLimit"
          :label="t('Largest total')"
          :placeholder="t('No limit')"
          :hint="t(LIMIT_HINT)"
        />
        <BaseField
          name="instructions"
          :label="t('How to pay an invoice')"
          :rows="7"
          :hint="t('Your bank details, say. They are shown on the order’s page and in its confirmation.')"
        />
        <BaseField
          name="daysToPay"
          :label="t('Days to pay')"
          inputmode="numeric"
          :hint="t(DAYS_HINT)"
        />
      </div>
    </AdminSettingsForm>
  </AdminScreen>
</template>
