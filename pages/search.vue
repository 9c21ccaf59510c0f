<script setup lang="ts">
definePageMeta({ pageCache: true })

const { listing, query } = await useListing()
</script>

<template>
  <ListingView v-if="listing" :listing="listing" :query="query" />
</template>
