<script setup lang="ts">
import { BULK_ACTIONS, BulkChange, type BulkInput, type BulkPreview } from '#layers/admin/shared/bulk'
import { isProductStatus } from '#layers/admin/shared/products'

/** Without ids, it changes all that the list's filter matches. */
const { label, title, ids } = defineProps<{ label: string, title: string, ids: number[] }>()
const emit = defineEmits<{ done: [] }>()

const t = useTranslate()

const ACTIONS = Object.entries(BULK_ACTIONS).map(([value, text]) => ({ value, label: t(text) }))

const store = useAdminProductsStore()
const categories = useAdminCategoriesStore()
const shop = useShopStore()
const toast = useToastStore()
const dialog = useFormDialog()
const preview = ref<BulkPreview | null>(null)
const action = computed(() => preview.value?.changed
  ? t('{count, plural, one {Change # product} other {Change # products}}', { count: preview.value.changed })
  : t('Preview', { context: 'verb' }))

function inputFor(change: BulkChange): BulkInput {
  const { q, status, category } = store.filter
  const filter = { q, status: isProductStatus(status) ? status : undefined, category }
  return { ...ids.length ? { ids } : { filter }, change, version: preview.value?.version ?? '' }
}

/** The first press previews the change, and the second makes it. */
async function send(change: BulkChange): Promise<void> {
  const [input, shown] = [inputFor(change), preview.value]
  if (!shown?.changed) {
    const typed = JSON.stringify(form.values)
    const reply = await store.previewChange(input)
    if (typed === JSON.stringify(form.values)) preview.value = reply
    return
  }
  const { changed } = await store.changeMany(input).finally(() => preview.value = null)
  dialog.isOpen.value = false
  toast.show(t('{count, plural, one {Changed # product.} other {Changed # products.}}', { count: changed }))
  emit('done')
  await Promise.all([store.load(store.filter), shop.load()])
}

const form: Form = useForm({ route: 'POST /api/admin/products/bulk', schema: BulkChange, send })
watch(() => form.values, () => preview.value = null, { deep: true })
</script>

<template>
  <AdminDialogForm
    v-model="dialog.isOpen.value"
    :form="form"
    :label="label"
    :title="title"
    :action="action"
    @open="dialog.open(form, { action: 'publish' })"
  >
    <BaseField name="action" :label="t('What to do')" :options="ACTIONS" />
    <BaseField
      v-if="form.values.action?.endsWith('_category')"
      name="categoryId"
      :label="t('Category')"
      :options="categories.options"
    />
    <AdminPercentField
      v-else-if="form.values.action === 'change_prices'"
      name="percent"
      :label="t('By percent')"
      :hint="t('5 raises the regular prices, and -5 lowers them. For a limited time, start a sale.')"
    />
    <div role="status"><AdminBulkPreview v-if="preview" :preview="preview" /></div>
  </AdminDialogForm>
</template>
