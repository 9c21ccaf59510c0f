<script setup lang="ts">
import type { ListFilter } from '#layers/admin/shared/versioned'

const { filter, search, choices = [] } = defineProps<{
  filter: ListFilter
  /** The search box's label. */
  search: string
  /** Selects, each with its labels by value. A blank value means no filter. */
  choices?: { name: string, label: string, options: Record<string, string> }[]
}>()

const values = ref({ ...filter })
watch(() => filter, now => values.value = { ...now })

// The URL holds the filter, and the page loads whatever the URL says.
async function apply(): Promise<void> {
  const chosen = Object.entries(values.value).filter(([name, value]) => value && name !== 'page')
  await navigateTo({ query: Object.fromEntries(chosen) })
}
</script>

<template>
  <form class="admin-filters" role="search" @submit.prevent="apply">
    <input
      v-model="values.q"
      class="control"
      type="search"
      name="q"
      :aria-label="search"
      :placeholder="search"
      @search="apply"
    >
    <select
      v-for="{ name, label, options } in choices"
      :key="name"
      class="control"
      :name="name"
      :aria-label="label"
      :value="values[name] ?? ''"
      @change="values[name] = ($event.target as HTMLSelectElement).value; apply()"
    >
      <option v-for="(text, value) in options" :key="value" :value="value">{{ text }}</option>
    </select>
    <BaseButton look="outline">{{ t('Search') }}</BaseButton>
  </form>
</template>
