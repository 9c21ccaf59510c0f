<script setup lang="ts">
import { type ListingQuery, type Sort, SORTS } from '#shared/listing-query'

const { query, form } = defineProps<{
  query: ListingQuery
  /** The id of the filter form, which also submits the sort order when there is no JavaScript. */
  form: string
}>()

const LABELS: Record<Sort, string> = {
  'featured': 'Featured',
  'newest': 'Newest',
  'price-asc': 'Price, low to high',
  'price-desc': 'Price, high to low',
  'title': 'Name',
}

const sort = computed({
  get: () => query.sort,
  set: chosen => navigateTo(listingLink(query, { sort: chosen })),
})
</script>

<template>
  <div class="sort small">
    <label class="muted" for="sort">Sort by</label>
    <select id="sort" v-model="sort" class="control" name="sort" :form="form">
      <option v-for="value in SORTS" :key="value" :value="value">
        {{ query.q && value === 'featured' ? 'Best match' : LABELS[value] }}
      </option>
    </select>
    <BaseButton class="without-script" look="outline" :form="form">Sort</BaseButton>
  </div>
</template>

<style scoped>
.sort {
  --control: 2.5rem;

  display: flex;
  gap: var(--space-3);
  align-items: center;
  white-space: nowrap;
}

@media (width < 30rem) {
  label {
    position: absolute;
    clip-path: inset(50%);
  }
}

select {
  padding-left: var(--space-4);
  border-radius: var(--radius-pill);
}
</style>
