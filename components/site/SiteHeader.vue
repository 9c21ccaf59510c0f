<script setup lang="ts">
import { parseMedia, srcsetOf } from '#shared/media'

const shop = useShopStore()
const auth = useAuthStore()
const logo = computed(() => parseMedia(shop.info.logo?.url ?? ''))
</script>

<template>
  <header class="header">
    <div class="bar wrap">
      <NuxtLink class="name" to="/">
        <img
          v-if="shop.info.logo?.url"
          sizes="12rem"
          :srcset="logo ? srcsetOf(logo) : undefined"
          :src="shop.info.logo.url"
          :alt="shop.info.name"
          :width="logo?.width"
          :height="logo?.height"
        >
        <template v-else>{{ shop.info.name }}</template>
      </NuxtLink>
      <SiteNav class="nav" />
      <SearchBox class="search" />
      <div class="tools">
        <NuxtLink class="icon-button" :to="auth.user ? '/account' : '/login'">
          <BaseIcon name="person" />
          <span class="visitor">{{ auth.user?.name ?? 'Sign in' }}</span>
        </NuxtLink>
        <NuxtLink class="icon-button" to="/wishlist" aria-label="Wishlist"><BaseIcon name="heart" /></NuxtLink>
        <CartButton />
      </div>
    </div>
  </header>
</template>

<style scoped>
.header {
  border-bottom: 1px solid var(--line);
}

.bar {
  display: grid;
  grid-template: 'name tools' 3.75rem 'search search' 'nav nav' / minmax(0, 1fr) auto;
  align-items: center;
}

.name {
  grid-area: name;
  justify-self: start;
  max-width: 100%;
  overflow: hidden;
  font: 600 1.75rem/1.4 var(--font-display);
  letter-spacing: -0.035em;
  text-decoration: none;
  text-overflow: ellipsis;
  white-space: nowrap;
}

.name img {
  width: auto;
  height: 2.5rem;
  max-width: min(12rem, 100%);
  object-fit: contain;
}

.nav {
  grid-area: nav;
}

.search {
  grid-area: search;
}

.tools {
  display: flex;
  grid-area: tools;
  align-items: center;
  margin-right: -0.6rem;
}

.visitor {
  max-width: 9rem;
  overflow: hidden;
  font-size: var(--text-s);
  text-overflow: ellipsis;
  white-space: nowrap;
}

@media (width < 40rem) {
  .visitor {
    position: absolute;
    width: 1px;
    clip-path: inset(50%);
  }
}

@media (width >= 40rem) {
  .tools {
    gap: var(--space-3);
  }
}

@media (width >= 48rem) {
  .bar {
    grid-template: 'name search tools' 4.25rem 'nav nav nav' / minmax(0, 1fr) 18rem auto;
    column-gap: var(--space-5);
  }
}

@media (width >= 80rem) {
  .bar {
    grid-template: 'name nav search tools' 4.75rem / auto minmax(0, 1fr) clamp(13rem, 50vw - 27rem, 18rem) auto;
  }

  .name {
    margin-right: var(--space-4);
  }
}
</style>
