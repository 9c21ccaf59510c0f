<script setup lang="ts">
definePageMeta({ pageCache: true })

const shop = useShopStore()

await usePageLoad(route => shop.loadPage(String(route.params.slug)))

const page = shop.page

useSeo({ title: page?.title, description: page?.description })
</script>

<template>
  <article v-if="page" class="text page stack loose">
    <h1 :lang="page.lang">{{ page.title }}</h1>
    <BaseProse :html="page.html" :lang="page.htmlLang" :dir="page.htmlLang && 'auto'" />
  </article>
</template>

<style scoped>
.text {
  max-width: 48rem;
}
</style>
