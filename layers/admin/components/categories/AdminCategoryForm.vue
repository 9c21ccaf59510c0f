<script setup lang="ts">
import { type AdminCategory, CategoryInput } from '#layers/admin/shared/categories'

const { category, done } = defineProps<{ category: AdminCategory | null, done: () => Promise<void> }>()

const store = useAdminCategoriesStore()
const form = useAdminForm({
  route: category ? `PUT /api/admin/categories/${category.id}` : 'POST /api/admin/categories',
  schema: CategoryInput,
  record: category ?? {},
  save: async (input) => {
    const saved = await (category ? store.update(category.id, input) : store.create(input))
    await done()
    return saved
  },
})
</script>

<template>
  <AdminForm :form="form">
    <div class="panel stack">
      <BaseField name="name" :label="t('Name')" autocomplete="off" />
      <BaseField
        name="slug"
        :label="t('Address', { context: 'web' })"
        autocomplete="off"
        :hint="t('What follows {path}. If you change it, old links lead to the new address.', { path: '/categories/' })"
      />
    </div>
  </AdminForm>
</template>
