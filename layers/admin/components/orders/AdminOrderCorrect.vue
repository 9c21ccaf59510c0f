<script setup lang="ts">
import { type AdminOrder, Correction } from '#layers/admin/shared/orders'

const { order } = defineProps<{ order: AdminOrder }>()

const t = useTranslate()
const store = useAdminOrdersStore()
const checkout = useOrderStore()
const announce = useOrderNews()
const { isOpen, open } = useFormDialog()

/** What the merchant has been told of the address as it is typed now. */
const warnings = ref<string[]>([])

const form = useForm({
  route: `PATCH /api/admin/orders/${order.number}`,
  schema: Correction,
  async send(input) {
    if (!warnings.value.length) {
      warnings.value = await store.checkCorrection(order.number, input)
      if (warnings.value.length) return
    }
    const news = input.email === order.email
      ? t('Saved.')
      : t('Saved. Under Mails, you can write to the new address.')
    await announce(store.correct(order.number, input), () => news)
    isOpen.value = false
  },
})
watch(() => JSON.stringify(quoteRequestOf(form.values)), () => warnings.value = [])

function start(): void {
  const { email, phone, address } = order
  warnings.value = []
  open(form, { email, phone, address })
}
</script>

<template>
  <AdminDialogForm
    v-model="isOpen"
    :form="form"
    :label="t('Correct details')"
    :title="t('Correct the buyer’s details')"
    :action="warnings.length ? t('Save all the same') : t('Save')"
    @open="start"
  >
    <BaseField name="email" :label="t('Email')" type="email" autocomplete="off" required />
    <BaseField name="phone" :label="t('Phone (optional)')" type="tel" autocomplete="off" />
    <AddressFields :countries="checkout.options?.countries ?? []" />
    <p v-if="order.documents.length" class="muted small">{{ t('The invoice has been issued, and stays as it is.') }}</p>
    <BaseNotice v-if="warnings.length" kind="warning" role="alert">
      {{ warnings.join(' ') }}
      {{ t('The order keeps its totals: settle any difference with the buyer, or enter a new order.') }}
    </BaseNotice>
  </AdminDialogForm>
</template>
