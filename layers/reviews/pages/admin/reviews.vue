<script setup lang="ts">
import { statusLabels } from '../../shared/status-labels'

definePageMeta({ middleware: 'admin', layout: 'admin' })

const t = useTranslate()

const FILTERS = { '': t('All'), ...statusLabels(t) }

const store = useAdminReviewsStore()
const router = useRouter()
const status = computed(() => store.filter.status ?? '')

function linkTo(wanted: string, page = 1): string {
  return router.resolve({ query: { status: wanted || undefined, page: page > 1 ? page : undefined } }).fullPath
}

await usePageLoad(route => store.load(route.query))
</script>

<template>
  <AdminScreen
    :title="t('Reviews')"
    :intro="t('Buyers write them from their order’s page. None is shown until you approve it.')"
  >
    <nav class="row" :aria-label="t('Reviews by status')">
      <BaseButton
        v-for="(label, value) in FILTERS"
        :key="value"
        :href="linkTo(value)"
        :look="value === status ? 'solid' : 'outline'"
        :aria-current="value === status ? 'true' : undefined"
      >
        {{ label }}
      </BaseButton>
    </nav>
    <template v-if="store.page?.total">
      <AdminReview v-for="review in store.page.items" :key="review.id" :review="review" />
      <BasePagination :of="store.page" :link-to="page => linkTo(status, page)" />
    </template>
    <BaseEmpty v-else :title="status ? t('Nothing matches') : t('No reviews yet')" role="status" />
  </AdminScreen>
</template>
