<script setup lang="ts">
import { type AdminPage, PageInput } from '#layers/admin/shared/pages'

const { page, done } = defineProps<{ page: AdminPage | null, done: () => Promise<void> }>()

const store = useAdminPagesStore()
const form = useAdminForm({
  route: page ? `PUT /api/admin/pages/${page.id}` : 'POST /api/admin/pages',
  schema: PageInput,
  record: page ?? {},
  save: async (input) => {
    const saved = await (page ? store.update(page.id, input) : store.create(input))
    await done()
    return saved
  },
})
</script>

<template>
  <AdminForm :form="form">
    <section class="panel stack">
      <BaseField name="title" :label="t('Title')" />
      <BaseField
        name="slug"
        :label="t('Address', { context: 'web' })"
        autocomplete="off"
        :hint="t('What follows {path}. If you change it, old links lead to the new address.', { path: '/pages/' })"
      />
      <AdminRichText name="body" :label="t('Text')" />
    </section>
  </AdminForm>
</template>
