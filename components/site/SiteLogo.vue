<script setup lang="ts">
import { parseMedia, srcsetOf } from '#shared/media'

const shop = useShopStore()
const logo = computed(() => parseMedia(shop.info.logo?.url ?? ''))
</script>

<template>
  <NuxtLink class="site-logo" :class="{ long: shop.info.name.length > 12 }" to="/">
    <img
      v-if="shop.info.logo?.url"
      :class="shop.info.logoInk"
      sizes="12rem"
      :srcset="logo ? srcsetOf(logo) : undefined"
      :src="shop.info.logo.url"
      :alt="shop.info.name"
      :width="logo?.width"
      :height="logo?.height"
    >
    <bdi v-else>{{ shop.info.name }}</bdi>
  </NuxtLink>
</template>

<style scoped>
.site-logo {
  --size: 1.75rem;

  display: -webkit-box;
  max-width: min(20rem, 100%);
  padding-block: 2px;
  overflow: hidden;
  font: 600 var(--size)/1.2 var(--font-display);
  letter-spacing: -0.035em;
  text-decoration: none;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 2;
}

.long {
  --size: clamp(1.0625rem, 0.8rem + 1vw, 1.5rem);
}

img {
  width: auto;
  height: 2.5rem;
  max-width: min(12rem, 100%);
  object-fit: contain;
}

/* A logo that would vanish on the page. One in colour gets a plate, and a black or white one is inverted. */
.dark,
.light {
  padding: 4px 8px;
  border-radius: var(--radius);
}

.dark {
  background: light-dark(transparent, #f4f1ec);
}

.light {
  background: light-dark(#1f1d1b, transparent);
}

.black {
  filter: invert(var(--is-dark));
}

.white {
  filter: invert(calc(1 - var(--is-dark)));
}
</style>
