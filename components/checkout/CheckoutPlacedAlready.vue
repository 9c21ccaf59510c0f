<script setup lang="ts">
import type { Problem } from '#shared/errors'

const { problem } = defineProps<{ problem: Problem }>()

const id = useId()

// The form that had the focus goes with the cart.
onMounted(() => document.getElementById(id)?.focus())
</script>

<template>
  <BaseNotice :id="id">
    {{ problem.message }} <NuxtLink :to="problem.order?.path">See order {{ problem.order?.number }}</NuxtLink>,
    and get in touch if it needs changing.
  </BaseNotice>
</template>
