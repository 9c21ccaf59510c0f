<script setup lang="ts">
const { title, eyebrow, heading = 'h2' } = defineProps<{
  title: string
  /** A short line above the title. */
  eyebrow?: string
  heading?: 'h1' | 'h2' | 'h3'
}>()
</script>

<template>
  <div class="empty">
    <BasePicture class="arch" :picture="null" />
    <p v-if="eyebrow" class="eyebrow">{{ eyebrow }}</p>
    <component :is="heading" class="title">{{ title }}</component>
    <slot />
  </div>
</template>

<style scoped>
.empty {
  display: grid;
  gap: var(--space-4);
  place-content: center;
  justify-items: center;
  padding-block: var(--space-7);
  text-align: center;
}

.empty .arch {
  width: 9rem;
  border-radius: var(--radius-arch);
}

.title {
  font-size: var(--text-2xl);
}

.empty :slotted(p) {
  max-width: 30rem;
  color: var(--muted);
}
</style>
