<script setup lang="ts">
import { type ListingQuery, type Sort, SORTS } from '#shared/listing-query'

const { query, form } = defineProps<{
  query: ListingQuery
  /** The id of the filter form, which also submits the sort order when there is no JavaScript. */
  form: string
}>()

const t = useTranslate()

const LABELS: Record<Sort, string> = {
  'featured': t('Featured', { context: 'sort order' }),
  'newest': t('Newest', { context: 'sort order' }),
  'price-asc': t('Price, low to high'),
  'price-desc': t('Price, high to low'),
  'title': t('Name', { context: 'sort order' }),
}

const sort = computed({
  get: () => query.sort,
  set: chosen => navigateTo(listingLink(query, { sort: chosen })),
})
</script>

<template>
  <div class="sort small">
    <label class="muted" for="sort">{{ t('Sort by') }}</label>
    <select id="sort" v-model="sort" class="control" name="sort" :form="form">
      <option v-for="value in SORTS" :key="value" :value="value">
        {{ query.q && value === 'featured' ? t('Best match') : LABELS[value] }}
      </option>
    </select>
    <BaseButton class="without-script" look="outline" :form="form">{{ t('Sort') }}</BaseButton>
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
  padding-inline-start: var(--space-4);
  border-radius: var(--radius-pill);
}
</style>
