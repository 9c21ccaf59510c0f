<script setup lang="ts">
import { MAX_VARIANTS } from '#shared/product-limits'
import { addValue, type GridRow, removeValue, renameValue, valuesOf } from '#layers/admin/shared/variant-grid'

const { option, saved } = defineProps<{ option: number, saved: GridRow[] }>()
const grid = defineModel<GridRow[]>({ required: true })
defineEmits<{ remove: [] }>()

const t = useTranslate()
const id = useId()
const newValueInput = useTemplateRef('newValueInput')
const typed = ref('')
const errorMessage = ref('')

const values = computed(() => valuesOf(grid.value, option))

function add(): void {
  const value = typed.value.trim()
  if (!value) return
  const withNewValue = addValue(grid.value, option, value, saved)
  errorMessage.value = withNewValue.length > MAX_VARIANTS
    ? t('{count, plural, other {That would make more than # variants.}}', { count: MAX_VARIANTS })
    : ''
  if (errorMessage.value) return
  grid.value = withNewValue
  typed.value = ''
}

// On `change`, not on `input`: half-typed text could equal another value, and the two would merge.
function rename(from: string, event: Event): void {
  const input = event.target as HTMLInputElement
  const to = input.value.trim()
  errorMessage.value = to !== from && values.value.includes(to)
    ? t('There is a “{value}” already.', { value: to })
    : ''
  if (to && !errorMessage.value) grid.value = renameValue(grid.value, option, from, to)
  else input.value = from
}

function remove(value: string): void {
  grid.value = removeValue(grid.value, option, value)
  newValueInput.value?.focus()
}
</script>

<template>
  <div class="admin-item admin-option" role="group" :aria-label="t('Option {number}', { number: option + 1 })">
    <div>
      <BaseField :name="`options.${option}`" :label="t('Option name')" :placeholder="t('Size')" autocomplete="off" />
      <BaseFieldFrame :id="id" v-slot="{ control }" :label="t('Values')" :error="errorMessage || undefined">
        <div class="admin-values">
          <span v-for="(value, index) in values" :key="index">
            <input
              :value="value"
              :size="value.length"
              :aria-label="t('Rename {value}', { value })"
              @change="rename(value, $event)"
              @keydown.enter.prevent="newValueInput?.focus()"
            >
            <button
              v-if="values.length > 1"
              type="button"
              :aria-label="t('Remove the value {value}', { value })"
              @click="remove(value)"
            >
              <BaseIcon name="close" :size="14" />
            </button>
          </span>
          <input
            ref="newValueInput"
            v-model="typed"
            v-bind="control"
            :placeholder="t('Add one, then Enter')"
            autocomplete="off"
            enterkeyhint="enter"
            @blur="add"
            @keydown.enter.prevent="add"
          >
        </div>
      </BaseFieldFrame>
    </div>
    <button
      type="button"
      class="icon-button"
      :aria-label="t('Remove option {number}', { number: option + 1 })"
      @click="$emit('remove')"
    >
      <BaseIcon name="close" :size="18" />
    </button>
  </div>
</template>
