<script setup lang="ts">
import { MAX_TEXT, NewReview } from '../shared/schemas'
import type { OrderReviews } from '../shared/types'

const { reference, reviews, onSent } = defineProps<{
  reference: string
  reviews: OrderReviews
  /** A prop and not an event: by then this form is unmounted, and Vue drops the events of such a component. */
  onSent: () => void
}>()

const store = useOrderReviewsStore()
const toast = useToastStore()
const orderPath = `/orders/${encodeURIComponent(reference)}` as const

const products = reviews.open.map(({ slug, title }) => ({ value: slug, label: title }))

// One form for all products. Without JavaScript, a refused form is found again by its route, and they share one.
const form = useForm({
  route: `POST /api${orderPath}/reviews`,
  schema: NewReview,
  values: { slug: products[0]?.value ?? '' },
  async send(review) {
    await store.write(reference, review)
    toast.show('Thank you for your review.')
    onSent()
  },
})
</script>

<template>
  <BaseForm class="stack" :route="form.route" :next="`${orderPath}#reviews`" @submit="form.submit">
    <BaseFormProblem :problem="form.problem" />
    <BaseField name="slug" label="Product" :options="products" />
    <ReviewRatingField name="rating" />
    <BaseField
      name="text"
      label="Your review (optional)"
      :rows="4"
      :hint="`Up to ${MAX_TEXT.toLocaleString('en')} characters. Your name is shown as: ${reviews.name}`"
    />
    <div><BaseButton look="outline" :busy="form.pending">Send review</BaseButton></div>
  </BaseForm>
</template>
