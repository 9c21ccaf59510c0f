<script setup lang="ts">
const cart = useCartStore()
const mounted = useMounted()
</script>

<template>
  <div class="shop" :data-hydrated="mounted || undefined">
    <a class="skip-link" href="#main">{{ t('Skip to content') }}</a>
    <NuxtLoadingIndicator v-if="mounted" color="var(--accent)" :height="2" />
    <SiteHeader />
    <main id="main" tabindex="-1">
      <slot />
    </main>
    <SiteFooter />
    <LanguageOffer />
    <LazyCartDrawer v-if="cart.drawerOpen" />
    <ToastList v-else />
    <NuxtRouteAnnouncer />
  </div>
</template>

<style scoped>
.shop {
  display: flex;
  flex-direction: column;
  min-height: 100dvh;
}

main {
  flex: 1;
}
</style>
