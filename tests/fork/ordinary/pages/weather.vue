<script setup lang="ts">
definePageMeta({ pageCache: true })

const api = useApi()
// This route has no `pageCache` rule, so the shop cannot know when its reply changes.
const { data } = await useAsyncData('weather', () => api.get('/api/weather'))
</script>

<template>
  <p>{{ data?.weather }}</p>
</template>
