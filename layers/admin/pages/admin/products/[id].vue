<script setup lang="ts">
import { productPath } from '#shared/paths'

definePageMeta({ middleware: 'admin', layout: 'admin' })

const shop = useShopStore()
const store = useAdminProductsStore()
const categories = useAdminCategoriesStore()
const settings = useAdminSettingsStore()

await usePageLoad(route => Promise.all([store.open(route.params.id), categories.load({}), settings.load('tax')]))

// Updated after each save. It stays the same while the store loads the next page's product.
const product = shallowRef(store.current)
watch(() => store.current, (now) => {
  if (now?.id === product.value?.id) product.value = now
})

async function archive(): Promise<void> {
  if (product.value) await store.archive(product.value.id)
  await shop.load()
  await navigateTo(store.listPath)
}

async function duplicate(): Promise<void> {
  if (product.value) await navigateTo(`/admin/products/${(await store.duplicate(product.value.id)).id}`)
}
</script>

<template>
  <AdminScreen :title="product?.title ?? 'New product'" :back="{ href: store.listPath, label: 'Products' }">
    <template v-if="product" #actions>
      <NuxtLink v-if="product.status === 'active'" :to="productPath(product.slug)">View in shop</NuxtLink>
      <NuxtLink v-else :to="`${productPath(product.slug)}?preview`">Preview</NuxtLink>
      <AdminConfirm label="Duplicate" :question="`Duplicate “${product.title}”?`" :action="duplicate">
        <p>The copy is a draft of what was last saved, without its SKUs, barcodes and stock.</p>
      </AdminConfirm>
      <AdminConfirm
        v-if="product.status !== 'archived'"
        label="Archive"
        :question="`Archive “${product.title}”?`"
        :action="archive"
      >
        <p>It leaves the shop, and its orders stay as they are. Set its status to Active to bring it back.</p>
      </AdminConfirm>
    </template>
    <AdminProductForm :product="product" />
  </AdminScreen>
</template>
