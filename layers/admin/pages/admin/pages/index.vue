<script setup lang="ts">
definePageMeta({ middleware: 'admin', layout: 'admin' })

const store = useAdminPagesStore()

await usePageLoad(route => store.load(route.query))
</script>

<template>
  <AdminScreen :title="t('Pages')" :intro="t('Terms, privacy, returns and the like. The footer links to them.')">
    <template #actions><BaseButton href="/admin/pages/new">{{ t('New page') }}</BaseButton></template>
    <AdminTable
      v-slot="{ row }"
      :page="store.page"
      :label="t('Your pages')"
      :columns="[t('Title'), t('Address', { context: 'web' })]"
      :empty="t('No pages yet')"
    >
      <th scope="row"><NuxtLink :to="`/admin/pages/${row.id}`">{{ row.title }}</NuxtLink></th>
      <td><NuxtLink :to="`/pages/${row.slug}`">{{ `/pages/${row.slug}` }}</NuxtLink></td>
    </AdminTable>
  </AdminScreen>
</template>
