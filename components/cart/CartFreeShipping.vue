<script setup lang="ts">
import type { FreeShipping } from '#shared/types/cart'

const { goal } = defineProps<{ goal: FreeShipping }>()

const money = useMoney()

const text = computed(() => {
  const place = goal.country && ` (${new Intl.DisplayNames('en', { type: 'region' }).of(goal.country)})`
  return goal.left ? `Add ${money(goal.left)} for free shipping${place}.` : `This cart ships free${place}.`
})
</script>

<template>
  <div class="free-shipping small" :class="{ reached: !goal.left }">
    <!-- The server's names of countries may differ from the browser's. -->
    <p data-allow-mismatch="text" role="status">{{ text }}</p>
    <div class="bar"><div :style="{ scale: `${1 - goal.left / goal.from} 1` }" /></div>
  </div>
</template>

<style scoped>
.reached {
  color: var(--good);
}

.bar {
  margin-top: var(--space-2);
  overflow: hidden;
  border-radius: var(--radius-pill);
  background: var(--line);
}

.bar div {
  height: 0.375rem;
  background: var(--accent);
  transform-origin: left;
  transition: scale var(--ease);
}

.reached .bar div {
  background: var(--good);
}
</style>
