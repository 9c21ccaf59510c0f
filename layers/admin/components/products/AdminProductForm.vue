<script setup lang="ts">
import { problemOf } from '#shared/errors'
import { slugify } from '#shared/text'
import { type AdminProduct, PRODUCT_STATUSES, ProductInput } from '#layers/admin/shared/products'

const { product } = defineProps<{ product: AdminProduct | null }>()

const STATUSES = Object.entries(PRODUCT_STATUSES).map(([value, label]) => ({ value, label }))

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
        <BaseField name="title" label="Title" autocomplete="off" />
        <AdminRichText name="description" label="Description" />
        <div class="admin-fields">
          <BaseField name="brand" label="Brand" />
          <BaseField name="type" label="Type" />
        </div>
      </section>
      <section class="panel stack">
        <BaseField name="status" label="Status" :options="STATUSES" hint="Shoppers see active products only." />
        <BaseField name="tags" label="Tags" hint="With commas between them." />
        <AdminProductTaxClass />
        <AdminProductCategories :form="form" />
      </section>
    </div>
    <AdminProductImages :form="form" :saved="product?.images ?? []" />
    <AdminProductVariants :form="form" :saved="product?.variants ?? []" />
    <section class="panel stack">
      <h2>Maker and safety</h2>
      <div class="admin-fields wide">
        <BaseField
          name="maker"
          label="Maker"
          :rows="4"
          hint="Name, postal address and email. For a maker outside the EU, also who is responsible there."
        />
        <BaseField name="safety" label="Safety information" :rows="4" hint="Warnings, as on the product or its box." />
      </div>
    </section>
    <section class="panel stack">
      <h2>Search engines</h2>
      <div class="admin-fields wide">
        <BaseField
          name="slug"
          label="Address"
          :placeholder="slugify(form.values.title ?? '')"
          hint="What follows /products/. Changing it breaks old links."
        />
        <BaseField name="seoTitle" label="Page title" :placeholder="form.values.title" />
      </div>
      <BaseField name="seoDescription" label="Summary" :rows="2" hint="If blank, the start of the description." />
    </section>
  </AdminForm>
</template>
