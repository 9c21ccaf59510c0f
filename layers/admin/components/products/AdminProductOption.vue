<script setup lang="ts">
import { MAX_VARIANTS } from '#shared/product-limits'
import { addValue, type GridRow, removeValue, renameValue, valuesOf } from '#layers/admin/shared/variant-grid'

const { option, saved } = defineProps<{ option: number, saved: GridRow[] }>()
const grid = defineModel<GridRow[]>({ required: true })
defineEmits<{ remove: [] }>()

const id = useId()
const adder = useTemplateRef('adder')
const typed = ref('')
const refusal = ref('')

const values = computed(() => valuesOf(grid.value, option))

function add(): void {
  const value = typed.value.trim()
  if (!value) return
  const grown = addValue(grid.value, option, value, saved)
  refusal.value = grown.length > MAX_VARIANTS ? `That would make more than ${MAX_VARIANTS} variants.` : ''
  if (refusal.value) return
  grid.value = grown
  typed.value = ''
}

// Only once the typing is done: on the way from "S" to "XS" and back, two values would merge.
function rename(from: string, event: Event): void {
  const input = event.target as HTMLInputElement
  const to = input.value.trim()
  refusal.value = to !== from && values.value.includes(to) ? `There is a “${to}” already.` : ''
  if (to && !refusal.value) grid.value = renameValue(grid.value, option, from, to)
  else input.value = from
}

function remove(value: string): void {
  grid.value = removeValue(grid.value, option, value)
  adder.value?.focus()
}
</script>

<template>
  <div class="admin-item admin-option" role="group" :aria-label="`Option ${option + 1}`">
    <div>
      <BaseField :name="`options.${option}`" label="Option name" placeholder="Size" autocomplete="off" />
      <BaseFieldFrame :id="id" v-slot="{ control }" label="Values" :error="refusal || undefined">
        <div class="admin-values">
          <span v-for="(value, index) in values" :key="index">
            <input :value="value" :size="value.length" :aria-label="`Rename ${value}`" @change="rename(value, $event)" @keydown.enter.prevent="adder?.focus()">
            <button v-if="values.length > 1" type="button" :aria-label="`Remove the value ${value}`" @click="remove(value)">
              <BaseIcon name="close" :size="14" />
            </button>
          </span>
          <input ref="adder" v-model="typed" v-bind="control" placeholder="Add one, then Enter" autocomplete="off" enterkeyhint="enter" @blur="add" @keydown.enter.prevent="add">
        </div>
      </BaseFieldFrame>
    </div>
    <button type="button" class="icon-button" :aria-label="`Remove option ${option + 1}`" @click="$emit('remove')">
      <BaseIcon name="close" :size="18" />
    </button>
  </div>
</template>
