<script setup lang="ts">
const { label, accept, multiple = false, disabled = false } = defineProps<{
  label: string
  accept: string
  multiple?: boolean
  disabled?: boolean
}>()
const emit = defineEmits<{ chosen: [files: [File, ...File[]]] }>()

const id = useId()
const hovered = ref(false)

function emitFiles(files: FileList | null | undefined): void {
  const [first, ...more] = files ?? []
  if (first && !disabled) emit('chosen', multiple ? [first, ...more] : [first])
}

function choose(event: Event): void {
  const input = event.target as HTMLInputElement
  emitFiles(input.files)
  // Otherwise choosing the same file again would fire no `change` event.
  input.value = ''
}

function drop(event: DragEvent): void {
  hovered.value = false
  emitFiles(event.dataTransfer?.files)
}
</script>

<template>
  <div
    class="admin-drop"
    :class="{ hovered }"
    @dragover.prevent="hovered = true"
    @dragleave="hovered = false"
    @drop.prevent="drop"
  >
    <input
      :id="id"
      type="file"
      :accept="accept"
      :multiple="multiple"
      :disabled="disabled"
      :aria-describedby="`${id}-note`"
      @change.stop="choose"
    >
    <label :for="id">{{ label }}</label>
    <p :id="`${id}-note`" class="muted" aria-live="polite"><slot /></p>
  </div>
</template>
