<script setup lang="ts" generic="Schema extends v.GenericSchema">
import type * as v from 'valibot'
import type { FormRoute, FormValues } from '#shared/forms'
import { languageName } from '#shared/language-names'
// Imported as text, because the build puts all other CSS into the one stylesheet that shoppers download.
import styles from '../../assets/admin.css?inline'
import type { FormField, FormGroup } from '../../shared/form-groups'

// Not `useAdminForm`, whose record is fixed. Here a saved original or an uploaded sheet replaces it under the form.
const { route, schema, record, groups, language, writtenIn, save } = defineProps<{
  route: FormRoute
  schema: Schema
  record: object
  groups: FormGroup[]
  language: string
  writtenIn: string
  /** It replaces `record`. */
  save: (input: v.InferOutput<Schema>) => Promise<void>
}>()

const t = useTranslate()
const auth = useAuthStore()
const toast = useToastStore()
useHead({ style: [{ key: 'admin-translations', innerHTML: styles, tagPriority: 'low' }] })

const saved = computed(() => ({ fields: groups.flatMap(group => group.fields), values: toFormValues(record) }))
let sent: FormValues = {}

const form: Form = useForm({
  route,
  schema,
  values: saved.value.values,
  send: async (input) => {
    sent = { ...form.values }
    await save(input)
    await nextTick()
    toast.show(t('Saved.'))
  },
})

/** What was typed since the form had these values, by field id. */
function editsSince(values: FormValues, fields: FormField[]): Map<string, string> {
  const edited = fields.filter(({ name }) => (form.values[name] ?? '') !== (values[name] ?? ''))
  return new Map(edited.map(({ id, name }) => [id, form.values[name] ?? '']))
}

watch(saved, (now, before) => {
  const edits = editsSince(form.pending ? sent : before.values, before.fields)
  const kept = now.fields.filter(({ id }) => edits.has(id))
  form.values = { ...now.values, ...Object.fromEntries(kept.map(({ id, name }) => [name, edits.get(id) ?? ''])) }
})

onBeforeRouteLeave(() => form.pending || !auth.isAdmin || !editsSince(saved.value.values, saved.value.fields).size
  || confirm(t('Leave without saving your translation ({language})?', { language: languageName(language) })))
</script>

<template>
  <AdminForm :form="form" :action="t('Save translation')">
    <section v-for="{ title, note, fields } in groups" :key="title ?? ''" class="panel stack">
      <h3 v-if="title" class="eyebrow">{{ title }}</h3>
      <p v-if="note" class="muted small">{{ note }}</p>
      <AdminTranslationField
        v-for="field in fields"
        :key="field.name"
        :field="field"
        :language="language"
        :written-in="writtenIn"
      />
    </section>
  </AdminForm>
</template>
