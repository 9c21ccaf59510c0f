<script setup lang="ts">
import type { Problem } from '#shared/errors'

const { problem } = defineProps<{ problem: Problem | null }>()

const t = useTranslate()

// A field's error is shown beside the field, so it is not repeated here. The notice goes once all are corrected.
const message = computed(() => {
  if (!problem?.fields) return problem?.message
  return Object.values(problem.fields).some(Boolean) ? t('Please correct the marked fields.') : undefined
})
</script>

<template>
  <BaseNotice v-if="message">{{ message }}</BaseNotice>
</template>
