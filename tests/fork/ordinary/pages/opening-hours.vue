<script setup lang="ts">
definePageMeta({ pageCache: true })

const { data } = await useFetch('/api/opening-hours')
</script>

<template>
  <p>Open {{ data?.hours }}</p>
</template>
