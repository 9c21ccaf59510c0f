<script setup lang="ts">
import type { Page } from '#shared/types/catalog'

const { of, linkTo } = defineProps<{ of: Omit<Page<unknown>, 'items'>, linkTo: (page: number) => string }>()

const last = computed(() => Math.ceil(of.total / of.pageSize))
const pages = computed(() => [...new Set([1, of.page - 1, of.page, of.page + 1, last.value])]
  .filter(page => page >= 1 && page <= last.value)
  .sort((a, b) => a - b))
</script>

<template>
  <nav v-if="last > 1" class="pagination" :aria-label="t('Pages', { context: 'pagination' })">
    <!-- Each link sets aria-current itself. NuxtLink ignores the query, and would mark them all. -->
    <NuxtLink
      v-if="of.page > 1"
      class="icon-button"
      rel="prev"
      :to="linkTo(Math.min(of.page - 1, last))"
      :aria-label="t('Previous page')"
      :aria-current="undefined"
    >
      <BaseIcon name="arrow-left" />
    </NuxtLink>
    <template v-for="(page, index) in pages" :key="page">
      <span v-if="page - (pages[index - 1] ?? 0) > 1" class="muted" aria-hidden="true">…</span>
      <NuxtLink
        class="icon-button"
        :to="linkTo(page)"
        :aria-label="t('Page {page}', { page })"
        :aria-current="page === of.page ? 'page' : undefined"
      >
        {{ page }}
      </NuxtLink>
    </template>
    <NuxtLink
      v-if="of.page < last"
      class="icon-button"
      rel="next"
      :to="linkTo(of.page + 1)"
      :aria-label="t('Next page')"
      :aria-current="undefined"
    >
      <BaseIcon name="arrow-right" />
    </NuxtLink>
  </nav>
</template>

<style scoped>
.pagination {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  justify-content: center;
}

[aria-current],
[aria-current]:hover {
  background: var(--ink);
  color: var(--paper);
}
</style>
