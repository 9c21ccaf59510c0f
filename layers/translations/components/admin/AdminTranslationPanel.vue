<script setup lang="ts">
import { problemOf } from '#shared/errors'
import { languageName } from '#shared/language-names'
import type { RecordKind } from '../../shared/schemas'

const { kind, id, version } = defineProps<{ kind: RecordKind, id: number, version: string }>()

const t = useTranslate()
const store = useAdminLanguagesStore()
const headingId = useId()
const pickerId = useId()

const chosen = ref('')
/** A form stays mounted while another language is shown, and so keeps what was typed. */
const opened = reactive(new Set<string>())
const error = ref('')

watch(chosen, language => opened.add(language))

onMounted(async () => {
  try {
    await store.load()
    chosen.value = store.targets[0] ?? ''
  }
  catch (cause) {
    error.value = problemOf(cause, t).message
  }
})
</script>

<template>
  <BaseNotice v-if="error">{{ error }}</BaseNotice>
  <section v-else-if="chosen && store.settings" class="stack" :aria-labelledby="headingId">
    <div class="row apart">
      <h2 :id="headingId">{{ t('Translations') }}</h2>
      <BaseFieldFrame :id="pickerId" v-slot="{ control }" :label="t('Translate into')">
        <select v-model="chosen" v-bind="control">
          <option v-for="code in store.targets" :key="code" :value="code" :lang="code">{{ languageName(code) }}</option>
        </select>
      </BaseFieldFrame>
    </div>
    <div v-for="language in opened" v-show="language === chosen" :key="language">
      <AdminRecordTranslation
        :id="id"
        :kind="kind"
        :language="language"
        :written-in="store.settings.writtenIn"
        :version="version"
      />
    </div>
  </section>
</template>
