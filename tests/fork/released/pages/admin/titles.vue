<script setup lang="ts">
import { PageInput } from '#shared/admin/pages'

definePageMeta({ middleware: 'admin', layout: 'admin' })

const titles = useAdminTitlesStore()
const pages = useAdminPagesStore()

const form = useAdminForm({
  route: 'POST /api/admin/pages',
  schema: PageInput,
  record: {},
  save: async (input) => {
    const saved = await pages.create(input)
    await titles.load({})
    return saved
  },
})

await usePageLoad(route => titles.load(route.query))
</script>

<template>
  <AdminScreen title="Page titles">
    <AdminTable v-slot="{ row }" :page="titles.page" label="Titles" :columns="['Title']" empty="No pages yet">
      <th scope="row">{{ row.title }}</th>
    </AdminTable>
    <AdminForm :form="form">
      <BaseField name="title" label="New title" />
      <BaseField name="body" label="New text" :rows="3" />
    </AdminForm>
  </AdminScreen>
</template>
