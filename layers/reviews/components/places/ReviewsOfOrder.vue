<script setup lang="ts">
import type { Order } from '#shared/types/order'
import { isReviewable } from '../../shared/eligibility'

const { order } = defineProps<{ order: Order }>()
</script>

<template>
  <ReviewsToWrite v-if="isReviewable(order)" />
</template>
