<script setup lang="ts">
import type { RecordKind } from '../../shared/schemas'

// Shoppers download a list of the files that a global component needs. So this one needs none until it is shown.
const { kind, id, version } = defineProps<{ kind: RecordKind, id: number, version: string }>()

const { offered } = useLanguage()
</script>

<template>
  <LazyAdminTranslationPanel v-if="offered.length" :id="id" :key="`${kind} ${id}`" :kind="kind" :version="version" />
</template>
