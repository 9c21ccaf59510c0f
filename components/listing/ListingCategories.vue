<script setup lang="ts">
import type { ListingQuery } from '#shared/listing-query'
import type { FacetValue } from '#shared/types/catalog'

const { categories, query } = defineProps<{ categories: FacetValue[], query: ListingQuery }>()

const { localHref } = useLanguage()
</script>

<template>
  <fieldset>
    <legend class="eyebrow">{{ t('Category') }}</legend>
    <ListingMore v-slot="{ some }" :values="categories" :chosen="[query.category]">
      <!-- Plain links, as in ProductCard: a large shop has dozens of these on every listing. -->
      <a
        v-for="{ value, label, lang, count } in some"
        :key="value"
        class="choice"
        :href="localHref(listingLink(query, { category: value }))"
        :lang="lang"
        :aria-current="value === query.category || undefined"
      >{{ label }} <span>{{ count }}</span></a>
    </ListingMore>
    <NuxtLink v-if="categories.length > 8" class="text-button" to="/categories">{{ t('All categories') }}</NuxtLink>
  </fieldset>
</template>
