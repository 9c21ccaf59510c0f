<script setup lang="ts">
import type { Page } from '#shared/types/catalog'

const { of, linkTo } = defineProps<{ of: Omit<Page<unknown>, 'items'>, linkTo: (page: number) => string }>()

const { localHref } = useLanguage()

const last = computed(() => Math.ceil(of.total / of.pageSize))
const pages = computed(() => [...new Set([1, of.page - 1, of.page, of.page + 1, last.value])]
  .filter(page => page >= 1 && page <= last.value)
  .sort((a, b) => a - b))
</script>

<template>
  <nav v-if="last > 1" class="pagination" :aria-label="t('Pages', { context: 'pagination' })">
    <!-- Plain links, as in ProductCard. Five NuxtLinks here took a twentieth of a listing's time on the server. -->
    <a
      v-if="of.page > 1"
      class="icon-button"
      rel="prev"
      :href="localHref(linkTo(Math.min(of.page - 1, last)))"
      :aria-label="t('Previous page')"
    >
      <BaseIcon name="arrow-left" />
    </a>
    <template v-for="(page, index) in pages" :key="page">
      <span v-if="page - (pages[index - 1] ?? 0) > 1" class="muted" aria-hidden="true">…</span>
      <a
        class="icon-button"
        :href="localHref(linkTo(page))"
        :aria-label="t('Page {page}', { page })"
        :aria-current="page === of.page ? 'page' : undefined"
      >
        {{ page }}
      </a>
    </template>
    <a
      v-if="of.page < last"
      class="icon-button"
      rel="next"
      :href="localHref(linkTo(of.page + 1))"
      :aria-label="t('Next page')"
    >
      <BaseIcon name="arrow-right" />
    </a>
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
