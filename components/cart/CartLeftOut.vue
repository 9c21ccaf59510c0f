<script setup lang="ts">
import { MAX_CART_LINES, MAX_WISHES } from '#shared/limits'
import type { LeftOutItem } from '#shared/types/left-out'

const { list, items = [] } = defineProps<{ list: 'cart' | 'wishlist', items?: LeftOutItem[] }>()
</script>

<template>
  <BaseNotice v-if="items.length" kind="warning">
    A {{ list }} holds {{ list === 'cart' ? MAX_CART_LINES : MAX_WISHES }} different items, so these were left out:
    <template v-for="({ name, path }, index) in items" :key="path">
      <NuxtLink :to="path" :aria-current="undefined">{{ name }}</NuxtLink>{{ index < items.length - 1 ? ', ' : '.' }}
    </template>
  </BaseNotice>
</template>
