<script setup lang="ts">
import { languageName } from '#shared/language-names'
import { isRightToLeft } from '#shared/languages'
import type { FormField } from '../../shared/form-groups'

const { field, language, writtenIn } = defineProps<{ field: FormField, language: string, writtenIn: string }>()

const t = useTranslate()

function labelIn(code: string): string {
  return t('{field} ({language})', { field: field.label, language: languageName(code) })
}

function attributesOf(code: string): { lang: string, dir: 'rtl' | 'ltr' } {
  return { lang: code, dir: isRightToLeft(code) ? 'rtl' : 'ltr' }
}
</script>

<template>
  <div class="admin-pair">
    <div class="admin-original">
      <p class="muted small">{{ labelIn(writtenIn) }}</p>
      <div v-if="field.control === 'html'" v-bind="attributesOf(writtenIn)" tabindex="0">
        <BaseProse :html="field.original" />
      </div>
      <p v-else v-bind="attributesOf(writtenIn)">{{ field.original }}</p>
      <input v-if="field.originalName" type="hidden" :name="field.originalName" :value="field.original">
    </div>
    <AdminRichText
      v-if="field.control === 'html'"
      :name="field.name"
      :label="labelIn(language)"
      v-bind="attributesOf(language)"
    />
    <BaseField
      v-else
      :name="field.name"
      :label="labelIn(language)"
      :rows="field.control === 'lines' ? 4 : undefined"
      autocomplete="off"
      v-bind="attributesOf(language)"
    />
  </div>
</template>
