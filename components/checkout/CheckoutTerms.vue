<script setup lang="ts">
import type { PageLink } from '#shared/types/shop'

const { pages } = defineProps<{ pages: PageLink[] }>()
</script>

<template>
  <!-- They open in a new tab, since without JavaScript leaving the page would lose what was typed. -->
  <p v-if="pages.length" class="muted small">
    Before you order, please read
    <template v-for="({ slug, title }, index) in pages" :key="slug">
      {{ index ? ' and ' : '' }}<a :href="`/pages/${encodeURIComponent(slug)}`" target="_blank">{{ title }}</a>
    </template>.
  </p>
</template>
