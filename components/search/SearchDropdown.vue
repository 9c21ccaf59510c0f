<script setup lang="ts">
import { productPath, searchPath } from '#shared/paths'

// Created when the search box gets the focus, so never on the server: recent searches cannot break hydration.

const emit = defineEmits<{ close: [] }>()

const t = useTranslate()
const search = useSearchStore()
const id = useId()
const list = useTemplateRef('list')
const activeId = ref<string>()

const showsRecent = computed(() => !search.query && search.recent.length > 0)
const listId = computed(() => showsRecent.value || search.suggestions?.total ? id : undefined)
const status = computed(() => {
  if (!search.suggestions) return ''
  const { total: count, corrected: words } = search.suggestions
  if (!count) return t('No products found')
  return words
    ? t('{count, plural, one {# product found for {words}} other {# products found for {words}}}', { count, words })
    : t('{count, plural, one {# product found} other {# products found}}', { count })
})
const seeAll = computed(() =>
  t('{count, plural, one {See # result} other {See all # results}}', { count: search.suggestions?.total ?? 0 }))

// A response with the same products must not clear the highlighted option.
const slugs = computed(() => search.suggestions?.items.map(card => card.slug).join())
watch([() => search.text, slugs, listId], () => activeId.value = undefined)

function optionAttrs(key: string | number): Record<string, string | boolean | undefined> {
  const optionId = `${id}-${key}`
  return {
    'id': optionId,
    'role': 'option',
    'tabindex': '-1',
    'aria-selected': optionId === activeId.value,
    // NuxtLink ignores the query, and would mark every search as the current page.
    'aria-current': undefined,
  }
}

/** The focus stays in the input. Arrow keys cycle through the options, with a stop at the input after the last. */
function onKeydown(event: KeyboardEvent): void {
  const options = [...list.value?.querySelectorAll<HTMLElement>('[role=option]') ?? []]
  const at = options.findIndex(element => element.id === activeId.value)
  if (event.key === 'ArrowDown' || event.key === 'ArrowUp') {
    const next = options[event.key === 'ArrowDown' ? at + 1 : (at < 0 ? options.length : at) - 1]
    activeId.value = next?.id
    next?.scrollIntoView({ block: 'nearest' })
  }
  else if (event.key === 'Enter' && at >= 0) options[at]?.click()
  else if (event.key === 'Escape') emit('close')
  else return void (activeId.value = undefined)
  event.preventDefault()
}

function onChoose(): void {
  search.remember()
  emit('close')
}

defineExpose({ listId, activeId, onKeydown })
</script>

<template>
  <div>
    <p class="visually-hidden" role="status">{{ status }}</p>
    <div v-if="showsRecent" class="dropdown" @mousedown.prevent>
      <p class="note eyebrow">{{ t('Recent searches') }}</p>
      <div :id="id" ref="list" role="listbox" :aria-label="t('Recent searches')">
        <NuxtLink
          v-for="(text, at) in search.recent"
          :key="text"
          v-bind="optionAttrs(at)"
          :to="searchPath(text)"
          @click="onChoose"
        >
          <BaseIcon class="muted" name="clock" :size="18" />
          <span class="words" dir="auto">{{ text }}</span>
        </NuxtLink>
        <div v-bind="optionAttrs('clear')" class="last muted" @click="search.clearRecent">
          {{ t('Clear recent searches') }}
        </div>
      </div>
    </div>
    <div v-else-if="search.suggestions" class="dropdown" @mousedown.prevent>
      <p v-if="search.suggestions.corrected" class="note small muted">
        <BaseSentence :text="t('Showing results for {words}')">
          <template #words><strong dir="auto">{{ search.suggestions.corrected }}</strong></template>
        </BaseSentence>
      </p>
      <div v-if="search.suggestions.total" :id="id" ref="list" role="listbox" :aria-label="t('Suggested products')">
        <NuxtLink
          v-for="(card, at) in search.suggestions.items"
          :key="card.slug"
          v-bind="optionAttrs(at)"
          :to="productPath(card.slug)"
          @click="onChoose"
        >
          <SearchSuggestion :card="card" />
        </NuxtLink>
        <NuxtLink v-bind="optionAttrs('all')" class="last" :to="searchPath(search.query)" @click="onChoose">
          {{ seeAll }}
          <BaseIcon name="arrow-right" :size="18" />
        </NuxtLink>
      </div>
      <p v-else class="note small muted">{{ t('Nothing matches that. Try fewer or different words.') }}</p>
    </div>
  </div>
</template>

<style scoped>
.dropdown {
  position: absolute;
  z-index: 5;
  top: calc(100% + var(--space-2));
  inset-inline-end: 0;
  width: 100%;
  padding: var(--space-2);
  border: 1px solid var(--line);
  border-radius: var(--radius-l);
  background: var(--surface);
  box-shadow: var(--shadow);

  @media (width >= 48rem) {
    width: 26rem;
  }
}

.note {
  padding: var(--space-2);
}

strong {
  color: var(--ink);
}

[role='option'] {
  display: flex;
  gap: var(--space-3);
  align-items: center;
  min-height: 2.75rem;
  padding: var(--space-2);
  border-radius: var(--radius);
  text-decoration: none;
  cursor: pointer;

  &:hover,
  &[aria-selected='true'] {
    background: var(--sunken);
    color: var(--ink);
  }

  &[aria-selected='true'] {
    outline: 2px solid var(--accent);
    outline-offset: -2px;
  }
}

.words {
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: nowrap;
}

.last {
  justify-content: space-between;
  font-size: var(--text-s);
  font-weight: 500;
}
</style>
