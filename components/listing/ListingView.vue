<script setup lang="ts">
import type { ListingQuery } from '#shared/listing-query'
import { plural } from '#shared/text'
import type { Listing } from '#shared/types/catalog'

const { listing, query } = defineProps<{ listing: Listing, query: ListingQuery }>()

const sheetOpen = ref(false)
const title = computed(() => query.q
  ? `Results for “${listing.corrected ?? query.q}”`
  : listing.category?.name ?? 'All products')

useListingSeo(() => ({ title: title.value, listing, query }))
</script>

<template>
  <div class="page stack loose">
    <div class="stack">
      <h1>{{ title }}</h1>
      <p v-if="listing.corrected" class="muted">
        Showing results for “{{ listing.corrected }}”. Nothing matched “{{ query.q }}”.
      </p>
    </div>
    <div class="listing">
      <section id="filters" aria-label="Filters">
        <ListingFilters id="filter-form" :facets="listing.facets" :query="query" />
      </section>
      <div class="results stack">
        <div class="row apart">
          <a class="open-filters small" href="#filters" @click.prevent="sheetOpen = true">
            <BaseIcon name="sliders" :size="18" /> Filters
          </a>
          <p class="count muted small" role="status">{{ plural(listing.total, 'product') }}</p>
          <ListingSort :query="query" form="filter-form" />
        </div>
        <ListingChips :listing="listing" :query="query" />
        <ProductGrid v-if="listing.items.length" :products="listing.items" eager />
        <ListingEmpty v-else :listing="listing" :query="query" />
        <BasePagination class="pages" :of="listing" :link-to="page => listingLink(query, { page })" />
      </div>
    </div>
    <LazyListingSheet v-if="sheetOpen" :listing="listing" :query="query" @close="sheetOpen = false" />
  </div>
</template>

<style scoped>
.listing {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: var(--space-5) var(--space-7);
}

.results {
  gap: var(--space-5);
}

.open-filters {
  display: flex;
  gap: var(--space-2);
  align-items: center;
  min-height: 2.5rem;
  padding-inline: var(--space-4);
  border: 1px solid var(--edge);
  border-radius: var(--radius-pill);
  text-decoration: none;
}

.pages {
  margin-top: var(--space-5);
}

@media (width < 60rem) {
  /* Without JavaScript, the link that would open the dialog shows the same form in the page. */
  #filters:not(:target) {
    display: none;
  }

  .count {
    flex-basis: 100%;
    order: 1;
  }
}

@media (width >= 60rem) {
  .listing {
    grid-template-columns: 13.5rem minmax(0, 1fr);
  }

  .open-filters {
    display: none;
  }
}
</style>
