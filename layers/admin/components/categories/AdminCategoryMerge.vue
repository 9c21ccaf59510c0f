<script setup lang="ts">
import { type AdminCategory, CategoryMerge } from '#layers/admin/shared/categories'

const { category, done } = defineProps<{ category: AdminCategory, done: () => Promise<void> }>()

const store = useAdminCategoriesStore()
const dialog = useFormDialog()
const others = computed(() => store.options.filter(option => option.value !== String(category.id)))

const form = useForm({
  route: `POST /api/admin/categories/${category.id}/merge`,
  schema: CategoryMerge,
  send: async ({ into }) => {
    await store.merge(category.id, into)
    await done()
  },
})
</script>

<template>
  <AdminDialogForm
    v-if="others.length"
    v-model="dialog.isOpen.value"
    :form="form"
    :label="t('Merge')"
    :title="t('Merge “{name}” into another category', { name: category.name })"
    @open="dialog.open(form, { into: '' })"
  >
    <BaseField name="into" :label="t('Category to keep')" :options="others" />
    <p>
      {{ t('The products of “{name}” move there. Then “{name}” and its address are '
        + 'deleted.', { name: category.name }) }}
    </p>
  </AdminDialogForm>
</template>
