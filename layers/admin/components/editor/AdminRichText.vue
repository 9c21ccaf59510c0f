<script setup lang="ts">
import type * as Library from '../../editor/rich-text'

// The form's value changes only when the merchant edits, so opening and saving leaves the stored HTML as it is.
const { name, label, lang, dir = 'auto' } = defineProps<{
  name: string
  label: string
  /** These two are the text's, and not the label's or the tools'. */
  lang?: string
  dir?: string
}>()

const { id, value, error } = useField(name)
const area = useTemplateRef('area')
const editor = shallowRef<Library.Editor>()
const library = shallowRef<typeof Library>()
const path = ref('')
const showsHtml = ref(false)
/** The value that the editor shows. */
let shown: string | undefined
/** The value that it was given, and what it made of that. */
let given = { value: '', html: '' }

function showValue(): void {
  if (showsHtml.value || value.value === shown || !editor.value || !library.value) return
  shown = value.value
  // Setting the HTML also moves the selection, which would take the focus from another field.
  const focused = document.activeElement
  library.value.showText(editor.value, shown)
  given = { value: shown, html: library.value.htmlOf(editor.value) }
  if (focused !== area.value && document.activeElement === area.value) area.value?.blur()
  if (focused instanceof HTMLElement) focused.focus({ preventScroll: true })
}

// Squire also reports input when only the cursor has moved.
function noteEdit(): void {
  const html = (editor.value && library.value?.htmlOf(editor.value)) ?? ''
  const hasWords = area.value?.textContent?.replaceAll('\u200b', '').trim()
  value.value = shown = html === given.html ? given.value : hasWords ? html : ''
}

function use(tool: Library.Tool): void {
  if (editor.value) tool.toggle(editor.value, tool.path.test(path.value))
  editor.value?.focus()
}

onMounted(async () => {
  // If the download fails, the HTML can still be edited.
  library.value = await import('../../editor/rich-text').catch(() => undefined)
  if (!library.value || !area.value) {
    showsHtml.value = true
    return
  }
  editor.value = library.value.createEditor(area.value)
  showValue()
  editor.value.addEventListener('input', noteEdit)
  editor.value.addEventListener('pathChange', () => path.value = editor.value?.getPath() ?? '')
})
onBeforeUnmount(() => editor.value?.destroy())
watch([value, showsHtml], showValue)
</script>

<template>
  <div class="admin-rich-text">
    <p :id="id" class="small">{{ label }}</p>
    <div class="admin-tools" role="group" :aria-label="t('Formatting')">
      <template v-if="editor && !showsHtml">
        <button
          v-for="tool in library?.TOOLS"
          :key="tool.label"
          type="button"
          :aria-pressed="tool.path.test(path)"
          @mousedown.prevent
          @click="use(tool)"
        >
          {{ t(tool.label) }}
        </button>
        <AdminRichTextLink :editor="editor" />
        <button type="button" @mousedown.prevent @click="editor.undo()">{{ t('Undo') }}</button>
      </template>
      <button v-if="editor" type="button" :aria-pressed="showsHtml" @click="showsHtml = !showsHtml">
        {{ t('HTML') }}
      </button>
    </div>
    <div
      v-show="!showsHtml"
      ref="area"
      class="control"
      role="textbox"
      aria-multiline="true"
      :aria-labelledby="showsHtml ? undefined : id"
      :aria-readonly="editor ? undefined : true"
      :aria-invalid="error ? true : undefined"
      :aria-describedby="error && `${id}-error`"
      :lang="lang"
      :dir="dir"
      tabindex="0"
    />
    <textarea
      v-if="showsHtml"
      v-model="value"
      class="control"
      rows="12"
      :name="name"
      :lang="lang"
      :aria-labelledby="id"
    />
    <input v-else type="hidden" :name="name" :value="value">
    <p v-if="error" :id="`${id}-error`" class="admin-low small">{{ error }}</p>
  </div>
</template>
