<script setup lang="ts">
const MAX_LINES = 10

const { text } = defineProps<{ text: string }>()

const oneLine = computed(() => text.replace(/\n\s*/g, ' '))
</script>

<template>
  <pre v-if="text.split('\n').length <= MAX_LINES">{{ text }}</pre>
  <details v-else class="inspector-long">
    <summary><code>{{ oneLine.slice(0, 80) }}</code></summary>
    <pre>{{ text }}</pre>
  </details>
</template>
