<script setup lang="ts">
// One field for a list of short texts, typed with commas between them.
defineOptions({ inheritAttrs: false })

const { name, label, hint } = defineProps<{ name: string, label: string, hint?: string }>()

const id = useId()
const form = inject(FORM)
const list = useFormList(name)

const split = (text: string): string[] => text.split(/[,;]/).map(item => item.trim()).filter(Boolean)
const items = computed(() => list.names.value.map(item => form?.values[item] ?? ''))
const typed = ref(items.value.join(', '))
watch(items, (now) => {
  if (now.join() !== split(typed.value).join()) typed.value = now.join(', ')
})

const error = computed(() => {
  const fields = form?.problem?.fields ?? {}
  const index = list.names.value.findIndex(item => fields[item])
  return index < 0 ? fields[name] || undefined : `${items.value[index]}: ${fields[`${name}.${index}`]}`
})
</script>

<template>
  <BaseFieldFrame :id="id" v-slot="{ control }" :label="label" :hint="hint" :error="error">
    <input v-model="typed" autocomplete="off" v-bind="{ ...control, ...$attrs }" @input="list.replace(split(typed))">
    <input v-for="(item, index) in items" :key="index" type="hidden" :name="`${name}.${index}`" :value="item">
  </BaseFieldFrame>
</template>
