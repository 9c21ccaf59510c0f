<script setup lang="ts">
const { title } = defineProps<{ title: string }>()

useSeoMeta({ title: () => title, robots: 'noindex' })
</script>

<template>
  <div class="page">
    <div class="auth stack">
      <h1>{{ title }}</h1>
      <div class="panel stack"><slot /></div>
      <p class="elsewhere muted"><slot name="elsewhere" /></p>
    </div>
  </div>
</template>

<style scoped>
.auth {
  gap: var(--space-5);
  max-width: 27rem;
  margin-inline: auto;
}

h1,
.elsewhere {
  text-align: center;
}
</style>
