<script setup lang="ts">
import type { HomeSection } from '#shared/types/shop'

const { section } = defineProps<{ section: HomeSection }>()
</script>

<template>
  <section class="story" :class="{ pictured: section.picture }">
    <BasePicture
      v-if="section.picture"
      :picture="section.picture"
      sizes="(min-width: 90rem) 42rem, (min-width: 48rem) 48vw, 92vw"
      :ratio="4 / 3"
    />
    <div class="words">
      <h2 :lang="section.lang">{{ section.title }}</h2>
      <p v-if="section.text" class="muted" :lang="section.textLang">{{ section.text }}</p>
      <BaseButton
        v-if="section.href"
        :href="section.href"
        look="outline"
        :aria-label="t('Find out more about {title}', { title: section.title })"
      >
        {{ t('Find out more') }}
      </BaseButton>
    </div>
  </section>
</template>

<style scoped>
.story {
  display: grid;
  margin-top: var(--space-8);
  overflow: hidden;
  border-radius: var(--radius-l);
  background: var(--sunken);
}

.story .picture {
  min-height: 100%;
  border-radius: 0;
}

.words {
  position: relative;
  display: grid;
  grid-template-columns: minmax(0, 36rem);
  gap: var(--space-4);
  place-content: center;
  justify-items: start;
  padding: var(--space-7) clamp(1.5rem, 5vw, 4rem);
}

.story:not(.pictured) .words {
  justify-items: center;
  text-align: center;
}

h2 {
  font-size: var(--text-2xl);
}

p {
  white-space: pre-line;
}

@media (width >= 48rem) {
  .pictured {
    grid-template-columns: repeat(2, minmax(0, 1fr));
  }
}
</style>
