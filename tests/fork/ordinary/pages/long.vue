<script setup lang="ts">
definePageMeta({ scrollToTop: false })
</script>

<template>
  <h1 style="height: 5000px">A long page</h1>
</template>
