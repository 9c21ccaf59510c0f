<script setup lang="ts">
definePageMeta({ pageCache: true })

// Not useFetch: it reads the visitor's headers to pass them on, which keeps a page out of the cache.
const api = useApi()
const { data } = await useAsyncData('hours', () => api.get('/api/opening-hours'))
</script>

<template>
  <p>Open {{ data?.hours }}</p>
</template>
