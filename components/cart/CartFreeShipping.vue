<script setup lang="ts">
import type { FreeShipping } from '#shared/types/cart'

const { goal } = defineProps<{ goal: FreeShipping }>()

const t = useTranslate()
const language = useLanguage()
const money = useMoney()

const text = computed(() => {
  const amount = money(goal.left)
  const country = goal.country && new Intl.DisplayNames(language.code, { type: 'region' }).of(goal.country)
  if (!country) return goal.left ? t('Add {amount} for free shipping.', { amount }) : t('This cart ships free.')
  return goal.left
    ? t('Add {amount} for free shipping ({country}).', { amount, country })
    : t('This cart ships free ({country}).', { country })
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

.bar div:dir(rtl) {
  transform-origin: right;
}

.reached .bar div {
  background: var(--good);
}
</style>
