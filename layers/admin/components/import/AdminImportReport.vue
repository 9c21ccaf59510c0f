<script setup lang="ts">
import { describeCounts, describeError, describeRows, type ImportReport } from '#shared/catalog-import'
import { plural } from '#shared/text'

const SHOWN = 50

const { report } = defineProps<{ report: ImportReport }>()

const store = useAdminImportStore()
const changing = computed(() => report.created + report.updated)

/** The importer's messages suggest command-line flags. On this screen, those are the fields below. */
function withoutFlags(message: string): string {
  return message
    .replace(/Add --decimal .*/, 'Choose the decimal mark below.')
    .replace(/ with --map.*/, ' below.')
    .replace(/, such as --encoding .*/, ' below.')
    .replace('import it again with --encoding', 'choose its encoding below')
}
</script>

<template>
  <section v-if="report.errors.length" class="panel stack">
    <h2>This file cannot be imported yet</h2>
    <ul class="admin-findings" aria-label="Errors">
      <li v-for="(error, index) in report.errors.slice(0, SHOWN)" :key="index">
        {{ withoutFlags(describeError(error)) }}
      </li>
    </ul>
    <p v-if="report.errors.length > SHOWN" class="muted">And {{ report.errors.length - SHOWN }} more.</p>
    <div v-if="report.errors[0]?.row && !store.choices.skipBadRows" class="row">
      <BaseButton type="button" look="outline" @click="store.preview({ skipBadRows: true })">
        Leave out {{ plural(report.errors.length, 'bad row') }}
      </BaseButton>
    </div>
  </section>

  <section v-else class="panel stack">
    <h2>{{ store.written ? 'Imported' : 'What will change' }}</h2>
    <p>{{ describeCounts(report) }}</p>
    <ul v-if="!store.written && changing" class="admin-changes" aria-label="Changes" tabindex="0">
      <li v-for="({ title, isNew, details }, index) in store.changes" :key="index">
        <span class="admin-tag" :class="{ 'admin-active': isNew }">{{ isNew ? 'New' : 'Update' }}</span>
        <span>{{ title }} <span class="muted small">{{ details.join(' · ') }}</span></span>
      </li>
      <li v-if="changing > store.changes.length" class="muted">And {{ changing - store.changes.length }} more.</li>
    </ul>
    <template v-if="report.warnings.length">
      <h3 class="eyebrow">{{ plural(report.warnings.length, 'warning') }}</h3>
      <ul class="admin-findings" aria-label="Warnings">
        <li v-for="{ message, rows } in report.warnings.slice(0, SHOWN)" :key="message">
          {{ withoutFlags(message) }} <span v-if="rows.length" class="muted">{{ describeRows(rows) }}</span>
        </li>
      </ul>
    </template>
    <slot :changing="changing" />
  </section>
</template>
