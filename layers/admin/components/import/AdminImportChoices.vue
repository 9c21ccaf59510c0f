<script setup lang="ts">
import { MEANINGS } from '#shared/catalog-import'

const DECIMALS = { '': 'As the file suggests', '.': 'Point: 1,299.00', ',': 'Comma: 1.299,00' }
const ENCODINGS = {
  '': 'As the file suggests',
  'windows-1252': 'Western European',
  'windows-1250': 'Central European',
  'windows-1251': 'Cyrillic',
  'windows-1253': 'Greek',
  'windows-1254': 'Turkish',
  'windows-1256': 'Arabic',
  'windows-1258': 'Vietnamese',
  'shift_jis': 'Japanese',
  'gb18030': 'Chinese, simplified',
  'big5': 'Chinese, traditional',
  'euc-kr': 'Korean',
}

const store = useAdminImportStore()
const meanings = computed(() => new Map(store.choices.map))
const filledColumns = computed(() => store.columns.filter(column => column.header && column.sample))

// The panel opens when the file has errors. It never closes by itself, since the merchant may be using it.
const open = ref(false)
watchEffect(() => {
  if (store.report?.errors.length) open.value = true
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
    <summary>How the file is read<span v-if="store.format" class="admin-tag">{{ store.format }}</span></summary>
    <div class="admin-fields wide">
      <BaseFieldFrame id="decimal" v-slot="{ control }" label="Decimal mark">
        <select v-bind="control" :value="store.choices.decimal ?? ''" @change="setDecimal(valueOf($event))">
          <option v-for="(label, mark) in DECIMALS" :key="mark" :value="mark">{{ label }}</option>
        </select>
      </BaseFieldFrame>
      <BaseFieldFrame id="encoding" v-slot="{ control }" label="Encoding">
        <select
          v-bind="control"
          :value="store.choices.encoding ?? ''"
          @change="store.preview({ encoding: valueOf($event) || undefined })"
        >
          <option v-for="(label, name) in ENCODINGS" :key="name" :value="name">{{ label }}</option>
        </select>
      </BaseFieldFrame>
    </div>
    <div class="admin-import-columns">
      <BaseFieldFrame
        v-for="({ header, sample, used }, index) in filledColumns"
        :id="`column-${index}`"
        :key="index"
        v-slot="{ control }"
        :label="header"
        :hint="sample"
      >
        <select v-bind="control" :value="meanings.get(header) ?? ''" @change="setMeaning(header, valueOf($event))">
          <option value="">{{ used && !meanings.has(header) ? 'Understood' : 'Not used' }}</option>
          <option v-for="meaning in MEANINGS" :key="meaning" :value="meaning">{{ meaning }}</option>
        </select>
      </BaseFieldFrame>
    </div>
  </details>
</template>
