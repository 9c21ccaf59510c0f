<script setup lang="ts">
// As text, because the build joins every other style into the one sheet that shoppers load.
import styles from '../assets/css/index.css?inline'

const mounted = useMounted()

useHead({ style: [{ key: 'admin', innerHTML: styles, tagPriority: 'low' }] })
</script>

<template>
  <div class="admin" :data-hydrated="mounted || undefined">
    <a class="skip-link" href="#main">Skip to content</a>
    <NuxtLoadingIndicator color="var(--accent)" :height="2" />
    <AdminSidebar />
    <main id="main" tabindex="-1">
      <BaseNotice class="without-script" kind="info">The back office needs JavaScript.</BaseNotice>
      <slot />
    </main>
    <ToastList />
    <NuxtRouteAnnouncer />
  </div>
</template>
