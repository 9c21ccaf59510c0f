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
    label="Merge"
    :title="`Merge “${category.name}” into another category`"
    @open="dialog.open(form, { into: '' })"
  >
    <BaseField name="into" label="Category to keep" :options="others" />
    <p>The products of “{{ category.name }}” move there. Then “{{ category.name }}” and its address are deleted.</p>
  </AdminDialogForm>
</template>
