<script setup lang="ts">
definePageMeta({ middleware: 'guest-only' })

const t = useTranslate()

useSeoMeta({ title: t('Your account is deleted'), robots: 'noindex' })
</script>

<template>
  <div class="page">
    <BaseEmpty :title="t('Your account is deleted')" heading="h1">
      <p>{{ t('Thank you for shopping with us. You are welcome back at any time, with an account or without.') }}</p>
      <BaseButton href="/">{{ t('Back to the shop') }}</BaseButton>
    </BaseEmpty>
  </div>
</template>
