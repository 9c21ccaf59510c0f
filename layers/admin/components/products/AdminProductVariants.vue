<script setup lang="ts">
import { plural } from '#shared/text'
import { MAX_OPTIONS, type VariantInput } from '#layers/admin/shared/products'
import { addOption, removeOption } from '#layers/admin/shared/variant-grid'

const { form, saved } = defineProps<{ form: Form, saved: VariantInput[] }>()

const section = useTemplateRef('section')
const options = useFormList('options')
const grid = useVariantGrid(form)
const images = useFormRows(form, 'images')

const savedGrid = computed(() => saved.map(variant => toGridRow(toFormValues(variant))))
const pictures = computed(() => [
  { value: '', label: 'None' },
  ...images.value.map(({ source = '', alt }, index) =>
    ({ value: source, label: `Image ${index + 1}${alt ? `: ${alt}` : ''}` })),
])

async function add(): Promise<void> {
  const name = `options.${options.names.value.length}`
  options.add('')
  grid.value = addOption(grid.value)
  await nextTick()
  section.value?.querySelector<HTMLElement>(`[name="${name}"]`)?.focus()
}

function remove(option: number): void {
  options.remove(option)
  grid.value = removeOption(grid.value, option)
}
</script>

<template>
  <section ref="section" class="panel stack">
    <h2>Options</h2>
    <p v-if="!options.names.value.length" class="muted">
      If it comes in several sizes or colours, each can have its own price and stock.
    </p>
    <AdminProductOption
      v-for="(name, index) in options.names.value"
      :key="name"
      v-model="grid"
      :option="index"
      :saved="savedGrid"
      @remove="remove(index)"
    />
    <div v-if="options.names.value.length < MAX_OPTIONS">
      <BaseButton type="button" look="outline" @click="add">Add an option</BaseButton>
    </div>
  </section>
  <section class="panel admin-variants">
    <h2 aria-live="polite">{{ options.names.value.length ? plural(grid.length, 'variant') : 'Price and stock' }}</h2>
    <AdminProductVariant
      v-for="({ values }, index) in grid"
      :key="index"
      :form="form"
      :name="`variants.${index}`"
      :title="values.map(value => value || '…').join(' / ')"
      :pictures="pictures"
      :removable="grid.length > 1"
      @remove="grid = grid.filter((_, other) => other !== index)"
    />
    <template v-for="({ values }, index) in grid" :key="index">
      <input
        v-for="(value, option) in values"
        :key="option"
        type="hidden"
        :name="`variants.${index}.values.${option}`"
        :value="value"
      >
    </template>
  </section>
</template>
