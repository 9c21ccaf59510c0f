<script setup lang="ts">
import type { PageLink } from '#shared/types/shop'

const { pages } = defineProps<{ pages: PageLink[] }>()

const t = useTranslate()
const { localHref } = useLanguage()

const text = computed(() => pages.length > 1
  ? t('Before you order, please read {page} and {lastPage}.')
  : t('Before you order, please read {page}.'))
const groups = computed(() => ({ page: pages.length > 1 ? pages.slice(0, -1) : pages, lastPage: pages.slice(-1) }))

function hrefOf(slug: string): string {
  return localHref(`/pages/${encodeURIComponent(slug)}`)
}
</script>

<template>
  <!-- They open in a new tab, since without JavaScript leaving the page would lose what was typed. -->
  <p v-if="pages.length" class="muted small">
    <BaseSentence :text="text">
      <template v-for="(group, slot) in groups" :key="slot" #[slot]>
        <template v-for="({ slug, title, lang }, index) in group" :key="slug">
          {{ index ? ', ' : '' }}<a :href="hrefOf(slug)" :lang="lang" target="_blank">{{ title }}</a>
        </template>
      </template>
    </BaseSentence>
  </p>
</template>
