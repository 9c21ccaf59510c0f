<script setup lang="ts">
import { MAX_OPTIONS, type VariantInput } from '#layers/admin/shared/products'
import { addOption, removeOption } from '#layers/admin/shared/variant-grid'

const { form, saved } = defineProps<{ form: Form, saved: VariantInput[] }>()

const t = useTranslate()
const section = useTemplateRef('section')
const options = useFormList('options')
const grid = useVariantGrid(form)
const images = useFormRows(form, 'images')

const savedGrid = computed(() => saved.map(variant => toGridRow(toFormValues(variant))))
const pictures = computed(() => [
  { value: '', label: t('None') },
  ...images.value.map(({ source = '', alt }, index) =>
    ({ value: source, label: t('Image {number}', { number: index + 1 }) + (alt ? `: ${alt}` : '') })),
])
const heading = computed(() => options.names.value.length
  ? t('{count, plural, one {# variant} other {# variants}}', { count: grid.value.length })
  : t('Price and stock'))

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
    <h2>{{ t('Options') }}</h2>
    <p v-if="!options.names.value.length" class="muted">
      {{ t('If it comes in several sizes or colours, each can have its own price and stock.') }}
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
      <BaseButton type="button" look="outline" @click="add">{{ t('Add an option') }}</BaseButton>
    </div>
  </section>
  <section class="panel admin-variants">
    <h2 aria-live="polite">{{ heading }}</h2>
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
