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
  <AdminScreen :title="product?.title ?? t('New product')" :back="{ href: store.listPath, label: t('Products') }">
    <template v-if="product" #actions>
      <NuxtLink v-if="product.status === 'active'" :to="productPath(product.slug)">{{ t('View in shop') }}</NuxtLink>
      <NuxtLink v-else :to="`${productPath(product.slug)}?preview`">{{ t('Preview') }}</NuxtLink>
      <AdminConfirm
        :label="t('Duplicate')"
        :question="t('Duplicate “{title}”?', { title: product.title })"
        :action="duplicate"
      >
        <p>{{ t('The copy is a draft of what was last saved, without its SKUs, barcodes and stock.') }}</p>
      </AdminConfirm>
      <AdminConfirm
        v-if="product.status !== 'archived'"
        :label="t('Archive')"
        :question="t('Archive “{title}”?', { title: product.title })"
        :action="archive"
      >
        <p>
          {{ t('It leaves the shop, and its orders stay as they are. Set its status to Active to bring it back.') }}
        </p>
      </AdminConfirm>
    </template>
    <AdminProductForm :product="product" />
    <SitePlace v-if="product" :id="product.id" name="belowAdminRecord" kind="product" :version="product.version" />
  </AdminScreen>
</template>
