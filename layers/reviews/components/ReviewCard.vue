<script setup lang="ts">
import type { Review } from '../shared/types'

const { review } = defineProps<{ review: Review }>()
</script>

<template>
  <article class="review stack">
    <slot />
    <p class="row small">
      <ReviewStars :rating="review.rating" />
      <bdi><b>{{ review.name }}</b></bdi>
      <BaseDate class="muted" :iso="review.writtenAt" />
    </p>
    <p v-if="review.text" class="text" dir="auto" :lang="review.sample ? 'en' : undefined">{{ review.text }}</p>
    <div v-if="review.reply" class="reply small">
      <p class="eyebrow">{{ t('Reply from the shop') }}</p>
      <p class="text" dir="auto">{{ review.reply }}</p>
    </div>
    <slot name="after" />
  </article>
</template>

<style scoped>
.review {
  gap: var(--space-3);
  overflow-wrap: anywhere;
}

.text {
  max-width: 65ch;
  white-space: pre-line;
}

.reply {
  padding-inline-start: var(--space-4);
  border-inline-start: 2px solid var(--line);
}
</style>
