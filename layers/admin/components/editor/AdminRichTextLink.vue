<script setup lang="ts">
import { isSafeHref, NOT_A_LINK } from '#shared/safe-href'
import type { Editor } from '../../editor/rich-text'

const { editor } = defineProps<{ editor: Editor }>()

const field = useTemplateRef('field')
const isOpen = ref(false)
const href = ref('')
const error = ref('')

async function open(): Promise<void> {
  const { startContainer: start, startOffset } = editor.getSelection()
  const node = start.childNodes[startOffset] ?? start
  const link = (node instanceof Element ? node : node.parentElement)?.closest('a')
  if (link) {
    const whole = new Range()
    whole.selectNodeContents(link)
    editor.setSelection(whole)
  }
  href.value = link?.getAttribute('href') ?? ''
  error.value = ''
  isOpen.value = true
  await nextTick()
  field.value?.focus()
}

function close(): void {
  isOpen.value = false
  editor.focus()
}

function apply(): void {
  const address = href.value.trim()
  error.value = !address || /^#\S+$/.test(address) || isSafeHref(address) ? '' : NOT_A_LINK
  if (error.value) return
  if (address) editor.makeLink(address)
  else editor.removeLink()
  close()
}
</script>

<template>
  <button type="button" :aria-expanded="isOpen" @mousedown.prevent @click="isOpen ? close() : open()">
    {{ t('Link') }}
  </button>
  <div v-if="isOpen" class="admin-link">
    <input
      ref="field"
      v-model="href"
      class="control"
      :aria-label="t('Link address')"
      :placeholder="t('/pages/returns, or blank for no link')"
      maxlength="2000"
      @keydown.enter.prevent="apply"
      @keydown.esc="close"
    >
    <button type="button" @click="apply">{{ t('Apply') }}</button>
    <p v-if="error" class="admin-low small" role="alert">{{ t(error) }}</p>
  </div>
</template>
