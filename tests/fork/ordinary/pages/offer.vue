<script setup lang="ts">
definePageMeta({ pageCache: true })

const club = useClubStore()

await usePageLoad(club.loadOffer)
</script>

<template>
  <p>{{ club.offer }}</p>
</template>
