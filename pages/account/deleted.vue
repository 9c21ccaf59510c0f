<script setup lang="ts">
definePageMeta({ middleware: 'guest-only' })

useSeoMeta({ title: 'Your account is deleted', robots: 'noindex' })
</script>

<template>
  <div class="page">
    <BaseEmpty title="Your account is deleted" heading="h1">
      <p>Thank you for shopping with us. You are welcome back at any time, with an account or without.</p>
      <BaseButton href="/">Back to the shop</BaseButton>
    </BaseEmpty>
  </div>
</template>
