<script setup lang="ts">
import type { FormValues } from '#shared/forms'

const { choices, values } = defineProps<{
  choices: { value: string, label: string, lang: string }[]
  values: FormValues
}>()

const t = useTranslate()
const id = useId()
const list = useFormList('languages')

const unused = computed(() => choices.find(({ value }) => list.names.value.every(name => values[name] !== value)))

function buttonLabels(number: number): Record<'up' | 'down' | 'remove', string> {
  return {
    up: t('Move language {number} up', { number }),
    down: t('Move language {number} down', { number }),
    remove: t('Remove language {number}', { number }),
  }
}
</script>

<template>
  <section class="panel stack" :aria-labelledby="id">
    <h2 :id="id">{{ t('The shop’s languages') }}</h2>
    <p class="muted small">
      {{ t('The first is at your shop’s own address, and each other under its code, such as /de. '
        + 'Removing a language keeps its translations.') }}
    </p>
    <ol v-if="list.names.value.length" class="stack">
      <li v-for="(name, index) in list.names.value" :key="name" class="admin-item">
        <BaseField :name="name" :label="t('Language {number}', { number: index + 1 })" :options="choices" />
        <AdminItemButtons :list="list" :index="index" :labels="buttonLabels(index + 1)" />
      </li>
    </ol>
    <p v-else>{{ t('With an empty list, the server’s LANGUAGES setting decides.') }}</p>
    <div v-if="unused" class="row">
      <BaseButton type="button" look="outline" @click="list.add(unused.value)">{{ t('Add a language') }}</BaseButton>
    </div>
  </section>
</template>
