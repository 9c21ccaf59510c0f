<script setup lang="ts">
import type { ListingQuery } from '#shared/listing-query'
import type { Listing } from '#shared/types/catalog'

const { listing, query } = defineProps<{ listing: Listing, query: ListingQuery }>()
const emit = defineEmits<{ close: [] }>()

const t = useTranslate()
const show = computed(() =>
  t('{count, plural, one {Show # product} other {Show # products}}', { count: listing.total }))
</script>

<template>
  <BaseDialog :title="t('Filters')" @close="emit('close')">
    <ListingFilters :facets="listing.facets" :query="query" />
    <template #foot>
      <BaseButton aria-live="polite" @click="emit('close')">{{ show }}</BaseButton>
    </template>
  </BaseDialog>
</template>
