<script setup lang="ts">
// A translated sentence with elements in it, in the order that its language needs. `{date}` shows the slot `date`, and
// `<terms>our terms</terms>` shows the slot `terms` with that `text`. Put a user's text in a slot, and not in `text`.
const { text } = defineProps<{ text: string }>()
defineSlots<Record<string, (props: { text: string }) => unknown>>()

const parts = computed(() => [...text.matchAll(/\{(\w+)\}|<(\w+)>(.*?)<\/\2>|.[^{<]*/gs)]
  .map(([whole, placeholder, tag, inner = '']) => ({ whole, slot: placeholder ?? tag, inner })))
</script>

<template>
  <template v-for="({ whole, slot, inner }, index) in parts" :key="index">
    <slot v-if="slot" :name="slot" :text="inner">{{ whole }}</slot>
    <template v-else>{{ whole }}</template>
  </template>
</template>
