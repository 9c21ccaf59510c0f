<script setup lang="ts">
import type { CheckoutOptions } from '#shared/types/order'
import { EnteredOrder, type OrderDraft } from '#layers/admin/shared/orders'

const { options } = defineProps<{ options: CheckoutOptions }>()

const store = useAdminNewOrderStore()
const toast = useToastStore()
const auth = useAuthStore()

const form = useForm({
  route: 'POST /api/admin/orders',
  schema: EnteredOrder,
  values: addressValues({ country: options.defaultCountry }),
  async send(input) {
    const { number } = await store.enter(input, options.key)
    await navigateTo(`/admin/orders/${number}`)
    toast.show(`Order ${number} is placed. The buyer is told by email.`)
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
  form.pending || !auth.isAdmin || !lines.value.length || confirm('Leave without placing this order?'))
</script>

<template>
  <AdminForm :form="form" action="Place order">
    <input type="hidden" name="expectedTotal" :value="store.quote?.total ?? 0">
    <div class="admin-pair">
      <div class="stack">
        <AdminNewOrderLines :form="form" />
        <AdminNewOrderBuyer :form="form" :countries="options.countries" />
      </div>
      <section class="panel stack">
        <CheckoutShipping :offers="store.quote?.shippingMethods ?? []" />
        <h2>Total</h2>
        <BaseField name="code" label="Discount code (optional)" autocomplete="off" />
        <div aria-live="polite">
          <OrderTotals v-if="store.quote && lines.length" :totals="store.quote" />
          <p v-else class="muted">{{ store.refusal?.message ?? 'Add an item to see the total.' }}</p>
        </div>
        <BaseCheckbox name="paid" label="It is paid already" />
        <p class="muted small">
          {{ form.values.paid ? 'The buyer is mailed a confirmation.' : 'The buyer is mailed how to pay it.' }}
        </p>
      </section>
    </div>
  </AdminForm>
</template>
