<script setup lang="ts">
import { searchPath } from '#shared/paths'
import type SearchDropdown from './SearchDropdown.vue'

const search = useSearchStore()
const { localHref } = useLanguage()
const mounted = useMounted()
const input = useTemplateRef('input')
const dropdown = useTemplateRef<InstanceType<typeof SearchDropdown>>('dropdown')
const open = ref(false)

// Until hydration this is a plain search field, so it must not have the role of a combobox.
const combobox = computed(() => mounted.value && {
  'role': 'combobox',
  'aria-autocomplete': 'list' as const,
  'aria-expanded': Boolean(dropdown.value?.listId),
  'aria-controls': dropdown.value?.listId,
  'aria-activedescendant': dropdown.value?.activeId,
})

function show(): void {
  open.value = true
  search.type(input.value?.value ?? '')
}

function onKeydown(event: KeyboardEvent): void {
  // These keys belong to the input method while it composes Chinese or Japanese.
  if (event.isComposing) return
  if (open.value) dropdown.value?.onKeydown(event)
  else if (event.key === 'ArrowDown') show()
}

async function submit(): Promise<void> {
  if (!search.query) return input.value?.focus()
  open.value = false
  search.remember()
  await navigateTo(searchPath(search.query))
}

// Hydrating `v-model` would erase what was typed while scripts loaded, so the template binds only the attribute.
watch(() => search.text, (text) => {
  if (input.value && input.value.value !== text) input.value.value = text
})

onMounted(() => {
  if (document.activeElement === input.value) show()
})
</script>

<template>
  <form class="box" role="search" :action="localHref('/search')" @submit.prevent="submit">
    <input
      ref="input"
      v-bind="combobox || {}"
      type="search"
      name="q"
      :value.attr="search.text"
      :aria-label="t('Search products')"
      :placeholder="t('Search the shop')"
      maxlength="200"
      autocomplete="off"
      autocapitalize="none"
      spellcheck="false"
      @focus="show"
      @click="show"
      @input="show"
      @keydown="onKeydown"
      @blur="open = false"
    >
    <BaseIcon name="search" />
    <!-- The focus stays in the field, which on a phone would shrink away without it. -->
    <button class="icon-button" :aria-label="t('Search')" @mousedown.prevent />
    <LazySearchDropdown v-if="open" ref="dropdown" @close="open = false" />
  </form>
</template>

<style scoped>
.box {
  position: relative;
}

input {
  width: 100%;
  height: 2.75rem;
  padding-block: 0;
  padding-inline: var(--space-4) 2.75rem;
  border: 1px solid var(--edge);
  border-radius: var(--radius-pill);
  background: var(--surface);
  appearance: none;

  &::placeholder {
    color: var(--muted);
  }

  &::-webkit-search-cancel-button {
    filter: grayscale(1);
  }

  &:focus-visible {
    outline-offset: -1px;
  }
}

button,
svg {
  position: absolute;
  top: 0;
  inset-inline-end: 0;
}

svg {
  margin: 0.6875rem;
  pointer-events: none;
}
</style>
