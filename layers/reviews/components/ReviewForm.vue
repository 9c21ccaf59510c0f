<script setup lang="ts">
import { formatNumber } from '#shared/numbers'
import { MAX_TEXT, NewReview } from '../shared/schemas'
import type { OrderReviews } from '../shared/types'

const { reference, reviews, onSent } = defineProps<{
  reference: string
  reviews: OrderReviews
  /** A prop and not an event: by then this form is unmounted, and Vue drops the events of such a component. */
  onSent: () => void
}>()

const t = useTranslate()
const shop = useShopStore()
const store = useOrderReviewsStore()
const toast = useToastStore()
const orderPath = `/orders/${encodeURIComponent(reference)}` as const

const products = reviews.open.map(({ slug, title }) => ({ value: slug, label: title }))
const hint = computed(() => t('Up to {max} characters. Your name is shown as: {name}', {
  max: formatNumber(MAX_TEXT, shop.info.locale),
  name: reviews.name,
}))

// One form for all products. Without JavaScript, a refused form is found again by its route, and they share one.
const form = useForm({
  route: `POST /api${orderPath}/reviews`,
  schema: NewReview,
  values: { slug: products[0]?.value ?? '' },
  async send(review) {
    await store.write(reference, review)
    toast.show(t('Thank you for your review.'))
    onSent()
  },
})
</script>

<template>
  <BaseForm class="stack" :route="form.route" :next="`${orderPath}#reviews`" @submit="form.submit">
    <BaseFormProblem :problem="form.problem" />
    <BaseField name="slug" :label="t('Product')" :options="products" />
    <ReviewRatingField name="rating" />
    <BaseField name="text" :label="t('Your review (optional)')" :rows="4" :hint="hint" />
    <div><BaseButton look="outline" :busy="form.pending">{{ t('Send review') }}</BaseButton></div>
  </BaseForm>
</template>
