<script setup lang="ts">
async function readShelf(): Promise<string> {
  const shelf: { teapot: string } = JSON.parse('null')
  return shelf.teapot
}

await usePageLoad(readShelf)
</script>

<template>
  <p>Never shown</p>
</template>
