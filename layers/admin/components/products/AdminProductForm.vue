<script setup lang="ts">
import { problemOf } from '#shared/errors'
import { slugify } from '#shared/text'
import { type AdminProduct, PRODUCT_STATUSES, ProductInput } from '#layers/admin/shared/products'

const { product } = defineProps<{ product: AdminProduct | null }>()

const t = useTranslate()

const STATUSES = Object.entries(PRODUCT_STATUSES).map(([value, label]) => ({ value, label: t(label) }))

const store = useAdminProductsStore()
const shop = useShopStore()

const form: Form = useAdminForm({
  route: product ? `PUT /api/admin/products/${product.id}` : 'POST /api/admin/products',
  schema: ProductInput,
  record: product ?? { status: 'active', variants: [{ taxable: true, requiresShipping: true }] },
  save: async (input) => {
    const id = product?.id
    const saved = await (id ? store.update(id, input) : store.create(input)).catch((error: unknown) => {
      acceptCurrentCounts(input, problemOf(error).counts ?? {})
      throw error
    })
    // The shop's menu lists the categories that have products.
    await shop.load()
    if (!id) await navigateTo(`/admin/products/${saved.id}`, { replace: true })
    return saved
  },
})

/** The error shows the merchant these stock counts, so the next save may overwrite them. */
function acceptCurrentCounts({ variants }: ProductInput, counts: Record<string, number | null>): void {
  for (const [index, { id }] of variants.entries()) {
    if (id && id in counts) form.values[`variants.${index}.stockWas`] = String(counts[id] ?? '')
  }
}
</script>

<template>
  <AdminForm :form="form">
    <div class="admin-product">
      <section class="panel stack">
        <BaseField name="title" :label="t('Title')" autocomplete="off" />
        <AdminRichText name="description" :label="t('Description')" />
        <div class="admin-fields">
          <BaseField name="brand" :label="t('Brand')" />
          <BaseField name="type" :label="t('Type')" />
        </div>
      </section>
      <section class="panel stack">
        <BaseField
          name="status"
          :label="t('Status')"
          :options="STATUSES"
          :hint="t('Shoppers see active products only.')"
        />
        <BaseField name="tags" :label="t('Tags')" :hint="t('With commas between them.')" />
        <AdminProductTaxClass />
        <AdminProductCategories :form="form" />
      </section>
    </div>
    <AdminProductImages :form="form" :saved="product?.images ?? []" />
    <AdminProductVariants :form="form" :saved="product?.variants ?? []" />
    <section class="panel stack">
      <h2>{{ t('Maker and safety') }}</h2>
      <div class="admin-fields wide">
        <BaseField
          name="maker"
          :label="t('Maker')"
          :rows="4"
          :hint="t('Name, postal address and email. For a maker outside the EU, also who is responsible there.')"
        />
        <BaseField
          name="safety"
          :label="t('Safety information')"
          :rows="4"
          :hint="t('Warnings, as on the product or its box.')"
        />
      </div>
    </section>
    <section class="panel stack">
      <h2>{{ t('Search engines') }}</h2>
      <div class="admin-fields wide">
        <BaseField
          name="slug"
          :label="t('Address', { context: 'web' })"
          :placeholder="slugify(form.values.title ?? '')"
          :hint="t('What follows {path}. If you change it, old links lead to the new address.', { path: '/products/' })"
        />
        <BaseField name="seoTitle" :label="t('Page title')" :placeholder="form.values.title" />
      </div>
      <BaseField
        name="seoDescription"
        :label="t('Summary')"
        :rows="2"
        :hint="t('If blank, the start of the description.')"
      />
    </section>
  </AdminForm>
</template>
