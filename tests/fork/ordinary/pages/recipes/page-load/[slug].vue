<script setup lang="ts">
const club = useClubStore()

await usePageLoad(route => club.loadRecipe(String(route.params.slug)))
</script>

<template>
  <h1>{{ club.recipe }}</h1>
</template>
