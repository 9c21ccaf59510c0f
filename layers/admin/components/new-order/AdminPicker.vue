<script setup lang="ts" generic="Row extends { id: number }">
import { problemOf } from '#shared/errors'

// A search box whose matches are buttons.
const { label, hint, rows, find } = defineProps<{
  label: string
  hint?: string
  rows: Row[]
  /** Loads `rows`. */
  find: (words: string) => Promise<void>
}>()
const emit = defineEmits<{ pick: [row: Row] }>()
defineSlots<{ default: (props: { row: Row }) => unknown }>()

const t = useTranslate()
const id = useId()
const words = ref('')
/** The words that `rows` are the matches of. */
const searched = ref('')
const error = ref<string>()
const outcome = computed(() => rows.length
  ? t('{count, plural, other {# shown}}', { count: rows.length })
  : t('Nothing matches.'))

watch(words, async (now) => {
  error.value = undefined
  if (now.trim()) await find(now).catch(failure => error.value = problemOf(failure, t).message)
  if (now === words.value) searched.value = now.trim()
})

// The first matches could be under the Save bar, or the phone's keyboard.
const matches = useTemplateRef('matches')
watch(matches, list => list?.children[Math.min(list.children.length, 3) - 1]?.scrollIntoView({ block: 'nearest' }))

function pick(row: Row): void {
  emit('pick', row)
  words.value = ''
  document.getElementById(id)?.focus()
}
</script>

<template>
  <BaseFieldFrame :id="id" v-slot="{ control }" :label="label" :hint="hint" :error="error">
    <input v-model="words" v-bind="control" type="search" autocomplete="off" maxlength="200" @keydown.enter.prevent>
    <ul v-if="searched && rows.length" ref="matches" class="admin-matches">
      <li v-for="row in rows" :key="row.id"><button type="button" @click="pick(row)"><slot :row="row" /></button></li>
    </ul>
    <span role="status" :class="searched && !rows.length ? 'muted small' : 'visually-hidden'">
      {{ searched && outcome }}
    </span>
  </BaseFieldFrame>
</template>
