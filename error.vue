<script setup lang="ts">
import type { NuxtError } from '#app'

const { error } = defineProps<{ error: NuxtError }>()

const MESSAGES: Record<number, [title: string, text: string]> = {
  401: ['Please sign in', 'This page is for customers who are signed in.'],
  403: ['This door is for staff', 'Your account cannot open this page.'],
  404: ['We can’t find that page', 'It may have moved, or the product may be gone. The rest of the shop is open.'],
}
const [title, text] = MESSAGES[error.status ?? 500]
  ?? ['Something went wrong', 'The fault is ours, and your cart is safe. Please try again in a moment.']

useShopHead()
useSeoMeta({ title, robots: 'noindex' })
</script>

<template>
  <NuxtLayout name="default">
    <BaseEmpty class="page" :eyebrow="`Error ${error.status}`" :title="title" heading="h1">
      <p>{{ text }}</p>
      <BaseButton href="/products">Browse the shop</BaseButton>
    </BaseEmpty>
  </NuxtLayout>
</template>
