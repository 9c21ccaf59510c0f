<script setup lang="ts">
import { fieldError } from '#shared/errors'
import { type AdminSale, SaleInput } from '#layers/admin/shared/sales'

const { sale } = defineProps<{ sale: AdminSale | null }>()

const t = useTranslate()

const SCOPES = [
  { value: 'chosen', label: t('Chosen categories and products') },
  { value: 'all', label: t('Everything') },
]

const store = useAdminSalesStore()
const titles = Object.fromEntries(sale?.products.map(({ id, title }) => [id, title]) ?? [])

// The API reads "nothing chosen" as everything. The form asks, so that a forgotten choice does not reduce every price.
function withScope(record: AdminSale): object {
  return { ...record, products: null, scope: record.categoryIds.length + record.productIds.length ? 'chosen' : 'all' }
}

const form: Form = useAdminForm({
  route: sale ? `PUT /api/admin/sales/${sale.id}` : 'POST /api/admin/sales',
  schema: SaleInput,
  record: sale ? withScope(sale) : { scope: 'chosen' },
  save: async (input) => {
    if (form.values.scope === 'chosen' && !input.categoryIds?.length && !input.productIds?.length) {
      throw fieldError('INVALID_INPUT', 'scope', t('Choose a category or a product below.'))
    }
    const saved = await (sale ? store.update(sale.id, input) : store.create(input))
    await navigateTo('/admin/sales')
    return withScope(saved)
  },
})
</script>

<template>
  <AdminForm :form="form">
    <input v-for="list in ['categoryIds', 'productIds']" :key="list" type="hidden" :name="list">
    <section class="panel stack">
      <div class="admin-fields wide">
        <BaseField name="name" :label="t('Name')" autocomplete="off" :hint="t('Only you see it.')" />
        <AdminPercentField name="percent" :label="t('Percent off')" />
      </div>
      <div class="admin-fields wide">
        <AdminTimeField name="startsAt" :label="t('Starts')" :hint="t('In your own time zone. If blank, at once.')" />
        <AdminTimeField name="endsAt" :label="t('Ends')" :hint="t('If blank, never.')" />
      </div>
      <p class="muted small">
        {{ t('Shoppers see the lowest price of the 30 days before. If the sale’s price is not below that, it is not '
          + 'marked as a sale.') }}
      </p>
    </section>
    <section class="panel stack">
      <BaseField name="scope" :label="t('It is on')" :options="SCOPES" />
      <div v-if="form.values.scope === 'chosen'" class="admin-fields wide">
        <AdminProductCategories :form="form" />
        <AdminProductList name="productIds" :label="t('Add a product')" by="id" :titles="titles" />
      </div>
    </section>
  </AdminForm>
</template>
