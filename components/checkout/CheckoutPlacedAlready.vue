<script setup lang="ts">
import type { Problem } from '#shared/errors'

const { problem } = defineProps<{ problem: Problem }>()

const t = useTranslate()
const id = useId()

const advice = computed(() => t('<order>See order {number}</order>, and get in touch if it needs changing.', {
  number: problem.order?.number ?? '',
}))

// The cart is empty now, so the form that had the focus is gone.
onMounted(() => document.getElementById(id)?.focus())
</script>

<template>
  <BaseNotice :id="id">
    {{ problem.message }}
    <BaseSentence :text="advice">
      <template #order="{ text }"><NuxtLink :to="problem.order?.path">{{ text }}</NuxtLink></template>
    </BaseSentence>
  </BaseNotice>
</template>
