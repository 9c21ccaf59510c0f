<script setup lang="ts">
import { languageName } from '#shared/language-names'
import type { CheckoutOptions } from '#shared/types/order'
import { EnteredOrder, type OrderDraft } from '#layers/admin/shared/orders'

const { options } = defineProps<{ options: CheckoutOptions }>()

const t = useTranslate()
const store = useAdminNewOrderStore()
const toast = useToastStore()
const auth = useAuthStore()
const languages = useLanguage().offered.map(code => ({ value: code, label: languageName(code) }))

const form = useForm({
  route: 'POST /api/admin/orders',
  schema: EnteredOrder,
  values: { ...addressValues({ country: options.defaultCountry }), language: languages[0]?.value ?? '' },
  async send(input) {
    const { number } = await store.enter(input, options.key)
    await navigateTo(`/admin/orders/${number}`)
    toast.show(t('Order {number} is placed. The buyer is told by email.', { number }))
  },
})
const lines = useFormRows(form, 'lines')

const draft = computed((): OrderDraft => ({
  ...quoteRequestOf(form.values),
  lines: lines.value.map(line => ({ variantId: Number(line.variantId), quantity: Number(line.quantity) })),
  code: form.values.code ?? '',
  customerId: Number(form.values.customerId) || null,
}))
const refresh = (): Promise<void> => store.quoteDraft(draft.value)
onMounted(refresh)
watch(() => JSON.stringify(draft.value), refresh)
// Without a response the order may exist, and a retry must send the same total.
watch(() => form.problem, problem => problem && problem.code !== 'UNAVAILABLE' && refresh())

onBeforeRouteLeave(() =>
  form.pending || !auth.isAdmin || !lines.value.length || confirm(t('Leave without placing this order?')))
</script>

<template>
  <AdminForm :form="form" :action="t('Place order')">
    <input type="hidden" name="expectedTotal" :value="store.quote?.total ?? 0">
    <div class="admin-pair">
      <div class="stack">
        <AdminNewOrderLines :form="form" />
        <AdminNewOrderBuyer :form="form" :countries="options.countries" />
      </div>
      <section class="panel stack">
        <CheckoutShipping :offers="store.quote?.shippingMethods ?? []" />
        <h2>{{ t('Total') }}</h2>
        <BaseField name="code" :label="t('Discount code (optional)')" autocomplete="off" />
        <div aria-live="polite">
          <OrderTotals v-if="store.quote && lines.length" :totals="store.quote" />
          <p v-else class="muted">{{ store.refusal?.message ?? t('Add an item to see the total.') }}</p>
        </div>
        <BaseCheckbox name="paid" :label="t('It is paid already')" />
        <BaseField
          v-if="languages.length > 1"
          name="language"
          :label="t('Language of the buyer’s mail')"
          :options="languages"
        />
        <p class="muted small">
          {{ form.values.paid ? t('The buyer is mailed a confirmation.') : t('The buyer is mailed how to pay it.') }}
        </p>
      </section>
    </div>
  </AdminForm>
</template>
