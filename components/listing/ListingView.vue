<script setup lang="ts">
import type { ListingQuery } from '#shared/listing-query'
import type { Listing } from '#shared/types/catalog'

const { listing, query } = defineProps<{ listing: Listing, query: ListingQuery }>()

const t = useTranslate()

const sheetOpen = ref(false)
const title = computed(() => query.q
  ? t('Results for “{words}”', { words: listing.corrected ?? query.q })
  : listing.category?.name ?? t('All products'))
const count = computed(() => t('{count, plural, one {# product} other {# products}}', { count: listing.total }))

useListingSeo(() => ({ title: title.value, listing, query }))
</script>

<template>
  <div class="page stack loose">
    <div class="stack">
      <h1 :lang="query.q ? undefined : listing.category?.lang">{{ title }}</h1>
      <p v-if="listing.corrected" class="muted">
        {{ t('Showing results for “{words}”.', { words: listing.corrected }) }}
        {{ t('Nothing matched “{words}”.', { words: query.q }) }}
      </p>
    </div>
    <div class="listing">
      <section id="filters" :aria-label="t('Filters')">
        <ListingFilters id="filter-form" :facets="listing.facets" :query="query" />
      </section>
      <div class="results stack">
        <div class="row apart">
          <a class="open-filters small" href="#filters" @click.prevent="sheetOpen = true">
            <BaseIcon name="sliders" :size="18" /> {{ t('Filters') }}
          </a>
          <p class="count muted small" role="status">{{ count }}</p>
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
