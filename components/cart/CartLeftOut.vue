<script setup lang="ts">
import { MAX_CART_LINES, MAX_WISHES } from '#shared/limits'
import type { LeftOutItem } from '#shared/types/left-out'

const { list, items = [] } = defineProps<{ list: 'cart' | 'wishlist', items?: LeftOutItem[] }>()

const t = useTranslate()

const text = computed(() => list === 'cart'
  ? t('{count, plural, other {A cart holds # different items, so these were left out: {items}.}}', {
      count: MAX_CART_LINES,
    })
  : t('{count, plural, other {A wishlist holds # different items, so these were left out: {items}.}}', {
      count: MAX_WISHES,
    }))
</script>

<template>
  <BaseNotice v-if="items.length" kind="warning">
    <BaseSentence :text="text">
      <template #items>
        <template v-for="({ name, path }, index) in items" :key="path">
          {{ index ? ', ' : '' }}<NuxtLink :to="path" :aria-current="undefined"><bdi>{{ name }}</bdi></NuxtLink>
        </template>
      </template>
    </BaseSentence>
  </BaseNotice>
</template>
