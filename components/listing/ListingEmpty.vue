<script setup lang="ts">
import { isFiltered, type ListingQuery, NO_FILTERS } from '#shared/listing-query'
import type { Listing } from '#shared/types/catalog'

const { listing, query } = defineProps<{ listing: Listing, query: ListingQuery }>()
</script>

<template>
  <BaseEmpty v-if="listing.total" :title="t('The list ends before this page')">
    <BaseButton :href="listingLink(query)">{{ t('Go to the first page') }}</BaseButton>
  </BaseEmpty>
  <BaseEmpty v-else-if="isFiltered(query)" :title="t('Nothing matches these filters')">
    <BaseButton :href="listingLink(query, NO_FILTERS)">{{ t('Clear the filters') }}</BaseButton>
  </BaseEmpty>
  <BaseEmpty v-else :title="query.q ? t('We found nothing for that') : t('Nothing on this shelf')">
    <p v-if="query.q">{{ t('Try fewer words, or a more general one.') }}</p>
    <BaseButton href="/products">{{ t('See all products') }}</BaseButton>
  </BaseEmpty>
</template>
