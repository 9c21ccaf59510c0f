<script setup lang="ts">
import { type ListingQuery, NO_FILTERS } from '#shared/listing-query'
import type { Listing } from '#shared/types/catalog'

const { listing, query } = defineProps<{ listing: Listing, query: ListingQuery }>()

const money = useMoney()
const region = useTemplateRef('region')

const chips = computed(() => {
  const { q, brands, options, minPrice, maxPrice, inStock } = query
  const list: [label: string, without: Partial<ListingQuery>][] = []
  if (q && listing.category) list.push([listing.category.name, { category: '' }])
  if (inStock) list.push(['In stock', { inStock: false }])
  if (minPrice !== null) list.push([`From ${money(minPrice)}`, { minPrice: null }])
  if (maxPrice !== null) list.push([`Up to ${money(maxPrice)}`, { maxPrice: null }])
  for (const option of options) {
    for (const value of option.values) {
      const rest = { ...option, values: option.values.filter(other => other !== value) }
      list.push([`${option.name}: ${value}`, { options: options.map(other => other === option ? rest : other) }])
    }
  }
  for (const brand of brands) list.push([brand, { brands: brands.filter(other => other !== brand) }])
  return list.map(([label, without]) => ({ label, to: listingLink(query, without) }))
})

// A click removes the chip, and the keyboard focus would be lost with it.
function keepFocus(): void {
  region.value?.closest('main')?.focus({ preventScroll: true })
}
</script>

<template>
  <ul v-if="chips.length" ref="region" class="chips small" aria-label="Chosen filters">
    <!-- NuxtLink ignores the query, and would mark each of these as the current page. -->
    <li v-for="{ label, to } in chips" :key="to">
      <NuxtLink
        class="chip"
        :to="to"
        :aria-label="`Remove filter ${label}`"
        :aria-current="undefined"
        @click="keepFocus"
      >
        {{ label }} <BaseIcon name="close" :size="14" />
      </NuxtLink>
    </li>
    <li v-if="chips.length > 1">
      <NuxtLink class="text-button" :to="listingLink(query, NO_FILTERS)" :aria-current="undefined" @click="keepFocus">
        Clear all
      </NuxtLink>
    </li>
  </ul>
</template>

<style scoped>
.chips {
  display: flex;
  flex-wrap: wrap;
  gap: var(--space-2);
  align-items: center;
}

.chip {
  display: flex;
  gap: var(--space-2);
  align-items: center;
  padding: 0.375rem var(--space-3);
  border-radius: var(--radius-pill);
  background: var(--sunken);
  text-decoration: none;
  overflow-wrap: anywhere;
}

.text-button {
  display: block;
  padding: var(--space-1) var(--space-2);
}
</style>
