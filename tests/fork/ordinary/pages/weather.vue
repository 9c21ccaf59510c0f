<script setup lang="ts">
definePageMeta({ pageCache: true })

// This route has no `pageCache` rule, so the shop cannot know when its reply changes.
const { data } = await useFetch('/api/weather')
</script>

<template>
  <p>{{ data?.weather }}</p>
</template>
