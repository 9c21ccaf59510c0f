<script setup lang="ts">
import { type AdminDiscount, DiscountInput } from '#layers/admin/shared/discounts'

const { discount } = defineProps<{ discount: AdminDiscount | null }>()

const t = useTranslate()

const KINDS = [
  { value: 'percent', label: t('A percentage off') },
  { value: 'amount', label: t('An amount off') },
  { value: 'free_shipping', label: t('Free shipping') },
]

const store = useAdminDiscountsStore()
const percent = decimalNotation(2, useShopStore().info.locale, ['%'])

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
      <BaseField name="code" :label="t('Code')" autocomplete="off" autocapitalize="characters" />
      <BaseField name="kind" :label="t('It gives')" :options="KINDS" @change="form.enter({ value: '' })" />
      <AdminNumberField v-if="form.values.kind === 'percent'" name="value" :label="t('Percent')" :notation="percent" />
      <AdminNumberField v-else-if="form.values.kind === 'amount'" name="value" :label="t('Amount')" />
    </section>
    <section class="panel stack">
      <h2>{{ t('Limits') }}</h2>
      <div class="admin-fields">
        <AdminNumberField name="minimumSpend" :label="t('Minimum spend')" :placeholder="t('None')" />
        <AdminNumberField
          name="maxUses"
          :label="t('Uses in all')"
          :notation="WHOLE_NUMBER"
          inputmode="numeric"
          :placeholder="t('No limit')"
        />
        <AdminNumberField
          name="maxUsesEach"
          :label="t('Uses for each customer')"
          :notation="WHOLE_NUMBER"
          inputmode="numeric"
          :placeholder="t('No limit')"
        />
      </div>
      <div class="admin-fields wide">
        <AdminNumberField
          name="startsAt"
          :label="t('Starts')"
          type="datetime-local"
          :notation="LOCAL_TIME"
          :hint="t('In your own time zone.')"
        />
        <AdminNumberField name="endsAt" :label="t('Ends')" type="datetime-local" :notation="LOCAL_TIME" />
      </div>
    </section>
  </AdminForm>
</template>
