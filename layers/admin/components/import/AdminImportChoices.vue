<script setup lang="ts">
import { MEANINGS } from '#shared/catalog-import'

const t = useTranslate()

const DECIMALS = { '': t('As the file suggests'), '.': t('Point: 1,299.00'), ',': t('Comma: 1.299,00') }
const ENCODINGS = {
  '': t('As the file suggests'),
  'windows-1252': t('Western European'),
  'windows-1250': t('Central European'),
  'windows-1251': t('Cyrillic'),
  'windows-1253': t('Greek'),
  'windows-1254': t('Turkish'),
  'windows-1256': t('Arabic'),
  'windows-1258': t('Vietnamese'),
  'shift_jis': t('Japanese'),
  'gb18030': t('Chinese, simplified'),
  'big5': t('Chinese, traditional'),
  'euc-kr': t('Korean'),
}
const MEANING_LABELS: Record<string, string> = {
  'title': t('title', { context: 'column' }),
  'price': t('price', { context: 'column' }),
  'sale price': t('sale price', { context: 'column' }),
  'compare-at price': t('compare-at price', { context: 'column' }),
  'cost': t('cost', { context: 'column' }),
  'stock': t('stock', { context: 'column' }),
  'sku': t('sku', { context: 'column' }),
  'barcode': t('barcode', { context: 'column' }),
  'description': t('description', { context: 'column' }),
  'category': t('category', { context: 'column' }),
  'brand': t('brand', { context: 'column' }),
  'tags': t('tags', { context: 'column' }),
  'status': t('status', { context: 'column' }),
  'image': t('image', { context: 'column' }),
  'option': t('option', { context: 'column' }),
  'grams': t('grams', { context: 'column' }),
  'handle': t('handle', { context: 'column' }),
  'ignore': t('ignore', { context: 'column' }),
}

const store = useAdminImportStore()
const meanings = computed(() => new Map(store.choices.map))
const filledColumns = computed(() => store.columns.filter(column => column.header && column.sample))

// The panel opens for errors and for a remembered match. It never closes by itself, since it may be in use.
const open = ref(false)
watchEffect(() => {
  if (store.report?.errors.length || store.remembered) open.value = true
})

const valueOf = (event: Event): string => (event.target as HTMLSelectElement).value

function setMeaning(header: string, meaning: string): Promise<void> {
  return store.preview({ map: [...new Map(meanings.value).set(header, meaning)].filter(([, given]) => given) })
}

function setDecimal(mark: string): Promise<void> {
  return store.preview({ decimal: mark === '.' || mark === ',' ? mark : undefined })
}
</script>

<template>
  <details class="panel admin-import-choices" :open="open">
    <summary>
      {{ t('How the file is read') }}<span v-if="store.format" class="admin-tag">{{ t(store.format) }}</span>
    </summary>
    <p v-if="filledColumns.length" class="muted">
      {{ store.remembered
        ? t('The columns are matched as you last matched them.')
        : t('Say what a column means, and the shop remembers it for the next file with these columns.') }}
    </p>
    <div v-if="filledColumns.length" class="admin-import-columns">
      <BaseFieldFrame
        v-for="({ header, sample, samples, used }, index) in filledColumns"
        :id="`column-${index}`"
        :key="index"
        v-slot="{ control }"
        :label="header"
        :hint="samples?.join(' · ') ?? sample"
      >
        <select v-bind="control" :value="meanings.get(header) ?? ''" @change="setMeaning(header, valueOf($event))">
          <option value="">{{ used && !meanings.has(header) ? t('Understood') : t('Not used') }}</option>
          <option v-for="meaning in MEANINGS" :key="meaning" :value="meaning">
            {{ MEANING_LABELS[meaning] ?? meaning }}
          </option>
        </select>
      </BaseFieldFrame>
    </div>
    <div class="admin-fields wide">
      <BaseFieldFrame id="decimal" v-slot="{ control }" :label="t('Decimal mark')">
        <select v-bind="control" :value="store.choices.decimal ?? ''" @change="setDecimal(valueOf($event))">
          <option v-for="(label, mark) in DECIMALS" :key="mark" :value="mark">{{ label }}</option>
        </select>
      </BaseFieldFrame>
      <BaseFieldFrame id="encoding" v-slot="{ control }" :label="t('Encoding')">
        <select
          v-bind="control"
          :value="store.choices.encoding ?? ''"
          @change="store.preview({ encoding: valueOf($event) || undefined })"
        >
          <option v-for="(label, name) in ENCODINGS" :key="name" :value="name">{{ label }}</option>
        </select>
      </BaseFieldFrame>
    </div>
  </details>
</template>
