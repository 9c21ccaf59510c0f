<script setup lang="ts">
import type { Problem } from '#shared/errors'

const { problem } = defineProps<{ problem: Problem }>()

const id = useId()

// The cart is empty now, so the form that had the focus is gone.
onMounted(() => document.getElementById(id)?.focus())
</script>

<template>
  <BaseNotice :id="id">
    {{ problem.message }} <NuxtLink :to="problem.order?.path">See order {{ problem.order?.number }}</NuxtLink>,
    and get in touch if it needs changing.
  </BaseNotice>
</template>
