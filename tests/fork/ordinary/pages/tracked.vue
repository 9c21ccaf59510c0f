<script setup lang="ts">
const { analyticsHost, chatHost } = useRuntimeConfig().public

useHead({
  script: [
    { innerHTML: 'window.analyticsQueue = ["page view"]' },
    // The tests name the first host in THIRD_PARTY_HOSTS, and leave the second out.
    { src: `${analyticsHost}/script.js` },
    { src: `${chatHost}/script.js` },
  ],
})
</script>

<template>
  <p>This visit is counted.</p>
</template>
