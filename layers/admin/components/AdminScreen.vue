<script setup lang="ts">
const { title, intro, back } = defineProps<{ title: string, intro?: string, back?: { href: string, label: string } }>()

useSeo(() => ({ title, noindex: true }))
</script>

<template>
  <div class="admin-screen stack">
    <NuxtLink v-if="back" class="admin-back small muted" :to="back.href">
      <BaseIcon name="arrow-left" :size="16" /> {{ back.label }}
    </NuxtLink>
    <div class="row apart">
      <h1>{{ title }}</h1>
      <div class="row"><slot name="actions" /></div>
    </div>
    <p v-if="intro" class="admin-intro muted">{{ intro }}</p>
    <slot />
  </div>
</template>
