<script setup lang="ts">
import { type ListingQuery, NO_FILTERS } from '#shared/listing-query'
import type { Listing } from '#shared/types/catalog'

const { listing, query } = defineProps<{ listing: Listing, query: ListingQuery }>()

const t = useTranslate()
const money = useMoney()
const region = useTemplateRef('region')

const chips = computed(() => {
  const { q, brands, options, minPrice, maxPrice, inStock } = query
  const list: [label: string, without: Partial<ListingQuery>, lang?: string][] = []
  if (q && listing.category) list.push([listing.category.name, { category: '' }, listing.category.lang])
  if (inStock) list.push([t('In stock'), { inStock: false }])
  if (minPrice !== null) list.push([t('From {price}', { price: money(minPrice) }), { minPrice: null }])
  if (maxPrice !== null) list.push([t('Up to {price}', { price: money(maxPrice) }), { maxPrice: null }])
  for (const option of options) {
    const facet = listing.facets.options.find(({ name }) => name === option.name)
    for (const value of option.values) {
      const rest = { ...option, values: option.values.filter(other => other !== value) }
      const choice = facet?.values.find(other => other.value === value)
      const label = t('{option}: {value}', { option: facet?.label ?? option.name, value: choice?.label ?? value })
      list.push([label, { options: options.map(other => other === option ? rest : other) }, choice?.lang])
    }
  }
  for (const brand of brands) list.push([brand, { brands: brands.filter(other => other !== brand) }])
  return list.map(([label, without, lang]) => ({ label, lang, to: listingLink(query, without) }))
})

// A click removes the chip, and the keyboard focus would be lost with it.
function keepFocus(): void {
  region.value?.closest('main')?.focus({ preventScroll: true })
}
</script>

<template>
  <ul v-if="chips.length" ref="region" class="chips small" :aria-label="t('Chosen filters')">
    <!-- NuxtLink ignores the query, and would mark each of these as the current page. -->
    <li v-for="{ label, lang, to } in chips" :key="to">
      <NuxtLink
        class="chip"
        :to="to"
        :aria-label="t('Remove filter {filter}', { filter: label })"
        :aria-current="undefined"
        @click="keepFocus"
      >
        <span :lang="lang">{{ label }}</span> <BaseIcon name="close" :size="14" />
      </NuxtLink>
    </li>
    <li v-if="chips.length > 1">
      <NuxtLink class="text-button" :to="listingLink(query, NO_FILTERS)" :aria-current="undefined" @click="keepFocus">
        {{ t('Clear all') }}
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
