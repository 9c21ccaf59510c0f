<script setup lang="ts">
import { type Link, MAX_LINKS } from '#shared/schemas/look'

const { name, title, hint, usual = [] } = defineProps<{
  name: string
  title: string
  hint: string
  /** The links that the shop shows while the list is empty, to start from. */
  usual?: Link[]
}>()

const t = useTranslate()
const id = useId()
const list = useFormList(name)

function buttonLabels(number: number): Record<'up' | 'down' | 'remove', string> {
  return {
    up: t('Move link {number} up', { number }),
    down: t('Move link {number} down', { number }),
    remove: t('Remove link {number}', { number }),
  }
}
</script>

<template>
  <section class="panel stack" :aria-labelledby="id">
    <h2 :id="id">{{ title }}</h2>
    <p class="muted small">{{ hint }}</p>
    <ol v-if="list.names.value.length" class="stack">
      <li v-for="(link, index) in list.names.value" :key="link" class="admin-item">
        <div class="admin-fields" role="group" :aria-label="t('Link {number}', { number: index + 1 })">
          <BaseField :name="`${link}.label`" :label="t('Label')" autocomplete="off" />
          <BaseField
            :name="`${link}.href`"
            :label="t('Address', { context: 'web' })"
            list="shop-addresses"
            autocomplete="off"
          />
        </div>
        <AdminItemButtons :list="list" :index="index" :labels="buttonLabels(index + 1)" />
      </li>
    </ol>
    <div v-if="list.names.value.length < MAX_LINKS" class="row">
      <BaseButton type="button" look="outline" @click="list.add({ label: '', href: '' })">
        {{ t('Add a link') }}
      </BaseButton>
      <button
        v-if="usual.length && !list.names.value.length"
        type="button"
        class="text-button"
        @click="list.replace(usual)"
      >
        {{ t('Start from the present links') }}
      </button>
    </div>
  </section>
</template>
