<script setup lang="ts">
import { plural } from '#shared/text'
import { EU_TAX_RATES } from '#layers/admin/shared/eu-tax-rates'

const { form } = defineProps<{ form: Form }>()

const rates = useFormRows(form, 'rates')
const outcome = ref('')

/** A rate that the merchant has already stays, and is pointed out if it differs. */
function fillIn(): void {
  const standard = rates.value.filter(rate => !rate.region && !rate.class && !rate['postalCodes.0'])
  const percents = Object.entries(EU_TAX_RATES.percents)
    .map(([country, percent]) => ({ country, percent, own: standard.find(rate => rate.country === country)?.percent }))
  const added = percents.filter(({ own }) => own === undefined)
  const differing = percents.filter(({ own, percent }) => own !== undefined && Number(own) !== percent)
    .map(({ country, own, percent }) => `Your ${own}% for ${country} stays, though the list has ${percent}%.`)
  const rows = added.map(({ country, percent }) => toFormValues({ country, percent, onShipping: true }))
  rates.value = [...rates.value, ...rows]
  outcome.value = [`Added ${plural(added.length, 'rate')} below. Check them, then save.`, ...differing].join(' ')
}
</script>

<template>
  <section class="panel stack">
    <h2>Selling in the EU</h2>
    <p class="muted">
      The standard rates of the 27 member states on {{ EU_TAX_RATES.date }}. Check them against
      <a :href="EU_TAX_RATES.url" target="_blank" rel="noreferrer">{{ EU_TAX_RATES.source }}</a>. Reduced rates and
      areas such as the Canary Islands are not included. A small seller may owe only their own country’s rate.
    </p>
    <div><BaseButton type="button" look="outline" @click="fillIn">Fill in the EU’s standard rates</BaseButton></div>
    <BaseNotice v-if="outcome" kind="info">{{ outcome }}</BaseNotice>
  </section>
</template>
