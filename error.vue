<script setup lang="ts">
import type { NuxtError } from '#app'

const { error } = defineProps<{ error: NuxtError }>()

const t = useTranslate()

const MESSAGES: Record<number, [title: string, text: string]> = {
  401: [t('Please sign in'), t('This page is for customers who are signed in.')],
  403: [t('This door is for staff'), t('Your account cannot open this page.')],
  404: [
    t('We can’t find that page'),
    t('It may have moved, or the product may be gone. The rest of the shop is open.'),
  ],
}
const [title, text] = MESSAGES[error.status ?? 500]
  ?? [t('Something went wrong'), t('The fault is ours, and your cart is safe. Please try again in a moment.')]

useShopHead()
useSeoMeta({ title, robots: 'noindex' })
</script>

<template>
  <NuxtLayout name="default">
    <BaseEmpty class="page" :eyebrow="t('Error {status}', { status: error.status ?? 500 })" :title="title" heading="h1">
      <p>{{ text }}</p>
      <BaseButton href="/products">{{ t('Browse the shop') }}</BaseButton>
    </BaseEmpty>
    <LazyErrorMatches v-if="error.status === 404" />
  </NuxtLayout>
</template>
