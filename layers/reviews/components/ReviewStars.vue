<script setup lang="ts">
const { rating } = defineProps<{ rating: number }>()

const rounded = computed(() => Number(rating.toFixed(1)))
</script>

<template>
  <span class="stars" role="img" :aria-label="`${rounded} out of 5 stars`" :style="{ '--rating': rounded }" />
</template>

<style scoped>
.stars {
  display: block;
  width: 5.5em;
  height: 1.1em;
  background: linear-gradient(90deg, var(--accent) calc(var(--rating) * 20%), var(--line) 0);
  mask: url('../assets/star.svg') 0 0 / 20% 100%;
  forced-color-adjust: none;
  print-color-adjust: exact;
}
</style>
