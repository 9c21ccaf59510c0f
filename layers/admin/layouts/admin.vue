<script setup lang="ts">
// Imported as text, because the build puts all other CSS into the one stylesheet that shoppers download.
import styles from '../assets/css/index.css?inline'

const mounted = useMounted()

useHead({
  // No theme has this name, so the back office looks the same in every shop.
  htmlAttrs: { 'data-look': 'admin' },
  style: [{ key: 'admin', innerHTML: styles, tagPriority: 'low' }],
})
</script>

<template>
  <div class="admin" :data-hydrated="mounted || undefined">
    <a class="skip-link" href="#main">{{ t('Skip to content') }}</a>
    <NuxtLoadingIndicator color="var(--accent)" :height="2" />
    <AdminSidebar />
    <main id="main" tabindex="-1">
      <BaseNotice class="without-script" kind="info">{{ t('The back office needs JavaScript.') }}</BaseNotice>
      <slot />
    </main>
    <ToastList />
    <NuxtRouteAnnouncer />
  </div>
</template>
