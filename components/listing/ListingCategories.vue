<script setup lang="ts">
import type { ListingQuery } from '#shared/listing-query'
import type { FacetValue } from '#shared/types/catalog'

const { categories, query } = defineProps<{ categories: FacetValue[], query: ListingQuery }>()
</script>

<template>
  <fieldset>
    <legend class="eyebrow">Category</legend>
    <ListingMore v-slot="{ some }" :values="categories" :chosen="[query.category]">
      <!-- Plain links, as in ProductCard: a large shop has dozens of these on every listing. -->
      <a
        v-for="{ value, label, count } in some"
        :key="value"
        class="choice"
        :href="listingLink(query, { category: value })"
        :aria-current="value === query.category || undefined"
      >{{ label }} <span>{{ count }}</span></a>
    </ListingMore>
    <NuxtLink v-if="categories.length > 8" class="text-button" to="/categories">All categories</NuxtLink>
  </fieldset>
</template>
