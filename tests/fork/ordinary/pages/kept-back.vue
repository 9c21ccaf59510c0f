<script setup lang="ts">
// This does what the shop never does: it fills browser-only state on the server.
const recentlyViewed = useRecentlyViewedStore()
recentlyViewed.record(['slug', 'kept', 'back'].join('_'))

useToastStore().announce('ordinary-state')
</script>

<template>
  <p>{{ recentlyViewed.slugs.length }} slug</p>
</template>
