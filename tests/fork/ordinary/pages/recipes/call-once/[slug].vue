<script setup lang="ts">
const club = useClubStore()
const slug = String(useRoute().params.slug)

await callOnce(`recipe-${slug}`, () => club.loadRecipe(slug))
</script>

<template>
  <h1>{{ club.recipe }}</h1>
</template>
