<script setup lang="ts">
import { type AdminDiscount, DiscountInput } from '#layers/admin/shared/discounts'

const { discount } = defineProps<{ discount: AdminDiscount | null }>()

const KINDS = [
  { value: 'percent', label: 'A percentage off' },
  { value: 'amount', label: 'An amount off' },
  { value: 'free_shipping', label: 'Free shipping' },
]

const store = useAdminDiscountsStore()
const percent = decimalNotation(2)

const form = useAdminForm({
  route: discount ? `PUT /api/admin/discounts/${discount.id}` : 'POST /api/admin/discounts',
  schema: DiscountInput,
  record: discount ?? { kind: 'percent' },
  save: async (input) => {
    const saved = await (discount ? store.update(discount.id, input) : store.create(input))
    // The last search might not find a new code.
    await navigateTo(discount ? store.listPath : '/admin/discounts')
    return saved
  },
})
</script>

<template>
  <AdminForm :form="form">
    <section class="panel admin-fields">
      <BaseField name="code" label="Code" autocomplete="off" autocapitalize="characters" />
      <BaseField name="kind" label="It gives" :options="KINDS" @change="form.enter({ value: '' })" />
      <AdminNumberField v-if="form.values.kind === 'percent'" name="value" label="Percent" :notation="percent" />
      <AdminNumberField v-else-if="form.values.kind === 'amount'" name="value" label="Amount" />
    </section>
    <section class="panel stack">
      <h2>Limits</h2>
      <div class="admin-fields">
        <AdminNumberField name="minimumSpend" label="Minimum spend" placeholder="None" />
        <BaseField name="maxUses" label="Uses in all" inputmode="numeric" placeholder="No limit" />
        <BaseField name="maxUsesEach" label="Uses for each customer" inputmode="numeric" placeholder="No limit" />
      </div>
      <div class="admin-fields wide">
        <AdminNumberField
          name="startsAt"
          label="Starts"
          type="datetime-local"
          :notation="LOCAL_TIME"
          hint="In your own time zone."
        />
        <AdminNumberField name="endsAt" label="Ends" type="datetime-local" :notation="LOCAL_TIME" />
      </div>
    </section>
  </AdminForm>
</template>
