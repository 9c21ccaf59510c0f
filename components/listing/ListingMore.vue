<script setup lang="ts">
import type { FacetValue } from '#shared/types/catalog'

const { values, chosen } = defineProps<{ values: FacetValue[], chosen: string[] }>()
defineSlots<{ default: (props: { some: FacetValue[] }) => unknown }>()

const t = useTranslate()

// Hiding only one or two values would save no space.
const shown = computed(() => values.length > 8 ? 6 : values.length)
const more = computed(() => t('{count, plural, other {# more}}', { count: values.length - shown.value }))
// Not reactive: the list must not collapse while the shopper is unchecking a value in it.
const open = values.slice(shown.value).some(({ value }) => chosen.includes(value))
</script>

<template>
  <slot :some="values.slice(0, shown)" />
  <details v-if="values.length > shown" :open="open">
    <summary>{{ more }}</summary>
    <slot :some="values.slice(shown)" />
  </details>
</template>
