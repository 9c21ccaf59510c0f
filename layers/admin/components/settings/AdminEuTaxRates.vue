<script setup lang="ts">
import { formatDay } from '#shared/days'
import { formatNumber } from '#shared/numbers'
import { EU_TAX_RATES } from '#layers/admin/shared/eu-tax-rates'

const { form } = defineProps<{ form: Form }>()

const t = useTranslate()
const { locale } = useShopStore().info
const mounted = useMounted()
const rates = useFormRows(form, 'rates')
const outcome = ref('')

const intro = computed(() => t(
  'The standard rates of the 27 member states on {date}. Check them against {source}. Reduced rates and areas such as '
  + 'the Canary Islands are not included. A small seller may owe only their own country’s rate.',
  // Node and browsers do not always write a date alike.
  { date: mounted.value ? formatDay(EU_TAX_RATES.date, locale) : EU_TAX_RATES.date },
))

/** A rate that the merchant has already stays, and is pointed out if it differs. */
function fillIn(): void {
  const standard = rates.value.filter(rate => !rate.region && !rate.class && !rate['postalCodes.0'])
  const percents = Object.entries(EU_TAX_RATES.percents)
    .map(([country, percent]) => ({ country, percent, own: standard.find(rate => rate.country === country)?.percent }))
  const added = percents.filter(({ own }) => own === undefined)
  const differing = percents.filter(({ own, percent }) => own !== undefined && Number(own) !== percent)
    .map(({ country, own, percent }) => t('Your {own}% for {country} stays, though the list has {listed}%.', {
      own: Number(own) ? formatNumber(Number(own), locale) : own ?? '',
      country,
      listed: formatNumber(percent, locale),
    }))
  const rows = added.map(({ country, percent }) => toFormValues({ country, percent, onShipping: true }))
  rates.value = [...rates.value, ...rows]
  const summary = t('{count, plural, one {Added # rate below.} other {Added # rates below.}} Check them, then save.', {
    count: added.length,
  })
  outcome.value = [summary, ...differing].join(' ')
}
</script>

<template>
  <section class="panel stack">
    <h2>{{ t('Selling in the EU') }}</h2>
    <p class="muted">
      <BaseSentence :text="intro">
        <template #source>
          <a :href="EU_TAX_RATES.url" target="_blank" rel="noreferrer">{{ t(EU_TAX_RATES.source) }}</a>
        </template>
      </BaseSentence>
    </p>
    <div>
      <BaseButton type="button" look="outline" @click="fillIn">{{ t('Fill in the EU’s standard rates') }}</BaseButton>
    </div>
    <BaseNotice v-if="outcome" kind="info">{{ outcome }}</BaseNotice>
  </section>
</template>
