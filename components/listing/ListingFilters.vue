<script setup lang="ts">
import { type ListingQuery, OPTION_PREFIX } from '#shared/listing-query'
import type { Facets } from '#shared/types/catalog'

const { facets, query } = defineProps<{ facets: Facets, query: ListingQuery }>()

const shop = useShopStore()

/** Navigates to the canonical URL of the chosen filters. */
async function apply(event: Event): Promise<void> {
  if (!(event.currentTarget instanceof HTMLFormElement)) return
  const fields = new FormData(event.currentTarget)
  const raw = Object.fromEntries([...fields.keys()].map(name => [name, fields.getAll(name)]))
  await navigateTo(listingLink(readFilters({ ...raw, category: query.category, sort: query.sort }, shop.info.currency)))
}
</script>

<template>
  <form class="filters small" @change="apply" @submit.prevent="apply">
    <template v-if="query.q">
      <input type="hidden" name="q" :value="query.q">
      <input type="hidden" name="category" :value="query.category">
    </template>
    <ListingCategories v-if="facets.categories.length" :categories="facets.categories" :query="query" />
    <ListingChoices
      :label="t('Availability')"
      name="inStock"
      :values="[{ value: 'true', label: t('In stock'), count: facets.inStock }]"
      :chosen="query.inStock ? ['true'] : []"
    />
    <ListingPrice :range="facets.price" :query="query" />
    <ListingChoices
      v-for="{ name, label, lang, values } in facets.options"
      :key="name"
      :label="label ?? name"
      :label-lang="lang"
      :name="OPTION_PREFIX + name"
      :values="values"
      :chosen="query.options.find(option => option.name === name)?.values ?? []"
    />
    <ListingChoices
      v-if="facets.brands.length > 1 || query.brands.length"
      :label="t('Brand')"
      name="brand"
      :values="facets.brands"
      :chosen="query.brands"
    />
    <BaseButton class="without-script">{{ t('Apply filters') }}</BaseButton>
  </form>
</template>

<!-- Not scoped: a data-v attribute on each of a hundred choices would make the HTML much larger. -->
<style>
.filters {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: var(--space-6);

  .eyebrow {
    margin-bottom: var(--space-2);
  }

  .choice {
    display: flex;
    gap: 0.625rem;
    align-items: center;
    min-height: 2rem;
    text-decoration: none;
    overflow-wrap: anywhere;
    cursor: pointer;

    @media (pointer: coarse) {
      min-height: 2.5rem;
    }
  }

  .choice input {
    flex: none;
    width: 1.125rem;
    height: 1.125rem;
    margin: 0;
  }

  .choice span {
    flex: none;
    margin-inline-start: auto;
    color: var(--muted);
    font-size: var(--text-xs);
  }

  .choice[aria-current] {
    color: var(--accent);
    font-weight: 600;
  }

  summary {
    padding-block: var(--space-1);
    color: var(--muted);
    cursor: pointer;
  }
}
</style>
