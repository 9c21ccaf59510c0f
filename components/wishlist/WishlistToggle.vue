<script setup lang="ts">
import type { FormRoute } from '#shared/forms'

const { slug, title } = defineProps<{ slug: string, title: string }>()

const wishlist = useWishlistStore()
const wished = computed(() => wishlist.slugs.includes(slug))
const route = computed((): FormRoute =>
  wished.value ? `DELETE /api/wishlist/items/${encodeURIComponent(slug)}` : 'POST /api/wishlist/items')
</script>

<template>
  <BaseForm :route="route" @submit.prevent="wishlist.toggle(slug)">
    <input type="hidden" name="slug" :value="slug">
    <button
      class="icon-button"
      :aria-label="t('Save {product} to wishlist', { product: title })"
      :aria-pressed="wished"
    >
      <BaseIcon name="heart" />
    </button>
  </BaseForm>
</template>

<style scoped>
button {
  width: var(--control);
  height: var(--control);
  border: 1px solid var(--edge);
  background: var(--paper);
}

[aria-pressed='true'] svg {
  color: var(--accent);
  fill: currentcolor;
}
</style>
