<script setup lang="ts">
import { describeCounts, describeErrorIn, describeRows, type ImportReport } from '#shared/catalog-import'
import { SOURCE_LANGUAGE } from '#shared/languages'

const SHOWN = 50

const { report } = defineProps<{ report: ImportReport }>()

const t = useTranslate()
const language = useLanguage()
const store = useAdminImportStore()
const changing = computed(() => (report.redirects ?? report).created + (report.redirects ?? report).updated)
const listsChanges = computed(() => !store.written && changing.value > 0 && !report.redirects)

/** The importer's messages suggest command-line flags. On this screen, those are the fields below. */
function withoutFlags(message: string): string {
  if (language.code !== SOURCE_LANGUAGE) {
    // Of a translation, only the flag itself is known.
    const [flag] = /--(?:decimal|encoding|map)\b/.exec(message) ?? []
    return flag ? `${message} ${t('On this screen, use the fields below in place of {flag}.', { flag })}` : message
  }
  return message
    .replace(/Add --decimal .*/, 'Choose the decimal mark below.')
    .replace(/ with --map.*/, ' below.')
    .replace(/, such as --encoding .*/, ' below.')
    .replace('import it again with --encoding', 'choose its encoding below')
}
</script>

<template>
  <section v-if="report.errors.length" class="panel stack">
    <h2>{{ t('This file cannot be imported yet') }}</h2>
    <ul class="admin-findings" :aria-label="t('Errors')">
      <li v-for="(error, index) in report.errors.slice(0, SHOWN)" :key="index">
        {{ withoutFlags(describeErrorIn(error, t)) }}
      </li>
    </ul>
    <p v-if="report.errors.length > SHOWN" class="muted">
      {{ t('{count, plural, other {And # more.} }', { count: report.errors.length - SHOWN }) }}
    </p>
    <div v-if="report.errors[0]?.row && !store.choices.skipBadRows" class="row">
      <BaseButton type="button" look="outline" @click="store.preview({ skipBadRows: true })">
        {{ t('{count, plural, one {Leave out # bad row} other {Leave out # bad rows} }', {
          count: report.errors.length,
        }) }}
      </BaseButton>
    </div>
  </section>

  <section v-else class="panel stack">
    <h2>{{ store.written ? t('Imported') : t('What will change') }}</h2>
    <p>{{ describeCounts(report, t) }}</p>
    <ul v-if="listsChanges" class="admin-changes" :aria-label="t('Changes')" tabindex="0">
      <li v-for="({ title, isNew, details }, index) in store.changes" :key="index">
        <span class="admin-tag" :class="{ 'admin-active': isNew }">
          {{ isNew ? t('New', { context: 'imported product' }) : t('Update', { context: 'imported product' }) }}
        </span>
        <span>{{ title }} <span class="muted small">{{ details.join(' · ') }}</span></span>
      </li>
      <li v-if="changing > store.changes.length" class="muted">
        {{ t('{count, plural, other {And # more.} }', { count: changing - store.changes.length }) }}
      </li>
    </ul>
    <template v-if="report.warnings.length">
      <h3 class="eyebrow">
        {{ t('{count, plural, one {# warning} other {# warnings} }', { count: report.warnings.length }) }}
      </h3>
      <ul class="admin-findings" :aria-label="t('Warnings')">
        <li v-for="{ message, rows } in report.warnings.slice(0, SHOWN)" :key="message">
          {{ withoutFlags(message) }} <span v-if="rows.length" class="muted">{{ describeRows(rows, t) }}</span>
        </li>
      </ul>
    </template>
    <slot :changing="changing" />
  </section>
</template>
