<script setup lang="ts">
definePageMeta({ pageCache: true })

const shop = useShopStore()

useSeo(() => ({ description: shop.home?.intro, image: shop.home?.picture?.url }))

// The data stays in the store. The handler returns `true` so that Nuxt does not run it again during hydration.
const { error } = await useAsyncData('home', () => shop.loadHome().then(() => true))
if (error.value) throw toPageError(error.value)
</script>

<template>
  <div class="page">
    <template v-if="shop.home?.featured.length">
      <HomeHero :home="shop.home" />
      <BaseSection v-if="shop.home.categories.length > 1" title="Shop by category">
        <HomeCategories :categories="shop.home.categories" />
      </BaseSection>
      <BaseSection title="Featured" :link="{ href: '/products', label: 'See all' }">
        <ProductGrid :products="shop.home.featured" />
      </BaseSection>
      <BaseSection v-if="shop.home.onSale.length" title="On sale">
        <ProductGrid :products="shop.home.onSale" />
      </BaseSection>
    </template>
    <HomeSetup v-else />
  </div>
</template>
