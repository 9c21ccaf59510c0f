<script setup lang="ts">
definePageMeta({ middleware: 'admin', layout: 'admin' })

const shop = useShopStore()
const store = useAdminCategoriesStore()

await usePageLoad(route => Promise.all([store.open(route.params.id), store.load({})]))

const category = store.current

/** The shop's menu lists the categories. */
async function backToList(): Promise<void> {
  await shop.load()
  await navigateTo('/admin/categories')
}

async function remove(): Promise<void> {
  if (category) await store.remove(category.id)
  await backToList()
}
</script>

<template>
  <AdminScreen
    :title="category?.name ?? t('New category')"
    :back="{ href: '/admin/categories', label: t('Categories') }"
  >
    <template v-if="category" #actions>
      <AdminCategoryMerge :category="category" :done="backToList" />
      <AdminConfirm :label="t('Delete')" :question="t('Delete “{name}”?', { name: category.name })" :action="remove">
        <p>{{ t('Its products stay in the shop.') }}</p>
      </AdminConfirm>
    </template>
    <AdminCategoryForm :category="category" :done="backToList" />
    <SitePlace v-if="category" :id="category.id" name="belowAdminRecord" kind="category" :version="category.version" />
  </AdminScreen>
</template>
