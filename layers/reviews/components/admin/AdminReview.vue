<script setup lang="ts">
import { problemOf } from '#shared/errors'
import { productPath } from '#shared/paths'
import { statusLabels } from '../../shared/status-labels'
import type { FullReview } from '../../shared/types'

const { review } = defineProps<{ review: FullReview }>()

const t = useTranslate()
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
    toast.showError(`${t('The review was not changed.')} ${problemOf(error, t).message}`)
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
          {{ t('Order {number}', { number: review.orderNumber }) }}
        </NuxtLink>
        <span ref="status" class="admin-tag" tabindex="-1">{{ statusLabels(t)[review.status] }}</span>
      </p>
    </div>
    <template #after>
      <div class="row">
        <BaseButton v-if="review.status !== 'approved'" :busy="isBusy" @click="decide('approve')">
          {{ t('Approve') }}
        </BaseButton>
        <BaseButton v-if="review.status !== 'hidden'" look="outline" :busy="isBusy" @click="decide('hide')">
          {{ t('Hide') }}
        </BaseButton>
      </div>
      <AdminReviewReply :review="review" />
    </template>
  </ReviewCard>
</template>
