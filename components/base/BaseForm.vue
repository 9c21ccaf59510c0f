<script setup lang="ts">
import type { FormRoute } from '#shared/forms'

// Without JavaScript, or before hydration, this posts to its own page, and a server middleware calls `route`.
const { route, next } = defineProps<{
  route: FormRoute
  /** Where to redirect after a successful post. By default, to the same page. */
  next?: string
}>()
</script>

<template>
  <form method="post" novalidate>
    <input type="hidden" name="_route" :value="route">
    <input v-if="next" type="hidden" name="_next" :value="next">
    <slot />
  </form>
</template>
