<script setup lang="ts">
const { title, about } = defineProps<{ title: string, about: string }>()
</script>

<template>
  <section>
    <div class="about stack">
      <h2>{{ title }}</h2>
      <p class="muted small">{{ about }}</p>
    </div>
    <div class="content"><slot /></div>
  </section>
</template>

<style scoped>
section {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: var(--space-4) var(--space-7);

  @media (width >= 48rem) {
    grid-template-columns: minmax(0, 20rem) minmax(0, 32rem);
  }
}

section + section {
  padding-top: var(--space-6);
  border-top: 1px solid var(--line);
}

.about {
  gap: var(--space-2);
}
</style>
