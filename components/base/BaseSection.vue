<script setup lang="ts">
const { title, titleLang, link } = defineProps<{
  title: string
  /** The language of the title, if it is not the page's. */
  titleLang?: string
  link?: { href: string, label: string }
}>()
</script>

<template>
  <section class="section">
    <div class="row apart">
      <h2 :lang="titleLang">{{ title }}</h2>
      <NuxtLink v-if="link" class="more" :to="link.href">
        {{ link.label }} <BaseIcon name="arrow-right" :size="18" />
      </NuxtLink>
    </div>
    <slot />
  </section>
</template>

<style scoped>
.section {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: var(--space-5);
  margin-top: var(--space-8);
}

h2 {
  font-size: var(--text-2xl);
}

.more {
  display: flex;
  gap: var(--space-2);
  align-items: center;
  min-height: 1.5rem;
  font-size: var(--text-s);
  font-weight: 550;
  text-decoration: none;
}
</style>
