<script setup lang="ts">
import { problemOf } from '#shared/errors'
import { productPath } from '#shared/paths'
import type { FullReview, ReviewStatus } from '../../shared/types'

const LABELS: Record<ReviewStatus, string> = { pending: 'Waiting', approved: 'Shown', hidden: 'Hidden' }

const { review } = defineProps<{ review: FullReview }>()

const store = useAdminReviewsStore()
const toast = useToastStore()
const status = useTemplateRef('status')
const isBusy = ref(false)

async function decide(action: 'approve' | 'hide'): Promise<void> {
  if (isBusy.value) return
  isBusy.value = true
  try {
    await store[action](review.id)
    // The button that had the focus is gone now.
    status.value?.focus()
  }
  catch (error) {
    toast.showError(`The review was not changed. ${problemOf(error).message}`)
  }
  isBusy.value = false
}
</script>

<template>
  <ReviewCard class="panel" :review="review">
    <div class="row apart">
      <h2><NuxtLink :to="productPath(review.product.slug)">{{ review.product.title }}</NuxtLink></h2>
      <p class="row small">
        <NuxtLink v-if="review.orderNumber" :to="`/admin/orders/${review.orderNumber}`">
          Order {{ review.orderNumber }}
        </NuxtLink>
        <span ref="status" class="admin-tag" tabindex="-1">{{ LABELS[review.status] }}</span>
      </p>
    </div>
    <template #after>
      <div class="row">
        <BaseButton v-if="review.status !== 'approved'" :busy="isBusy" @click="decide('approve')">Approve</BaseButton>
        <BaseButton v-if="review.status !== 'hidden'" look="outline" :busy="isBusy" @click="decide('hide')">
          Hide
        </BaseButton>
      </div>
      <AdminReviewReply :review="review" />
    </template>
  </ReviewCard>
</template>
