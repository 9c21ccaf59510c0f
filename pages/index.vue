<script setup lang="ts">
definePageMeta({ pageCache: true })

const shop = useShopStore()

useSeo(() => ({ description: shop.home?.intro, image: shop.home?.picture?.url }))

// The data stays in the store. The handler returns `true` so that Nuxt does not run it again during hydration.
const { error } = await useAsyncData('home', () => shop.loadHome().then(() => true))
if (error.value) throw toPageError(error.value)
</script>

<template>
  <div class="home page">
    <template v-if="shop.home?.featured.length">
      <HomeHero :home="shop.home" />
      <HomeSection v-for="(section, index) in shop.home.sections" :key="index" :section="section" :home="shop.home" />
    </template>
    <HomeSetup v-else />
  </div>
</template>
