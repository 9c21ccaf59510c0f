<script setup lang="ts">
import { parseMedia, sizesToCover, srcsetOf } from '#shared/media'
import { productPath } from '#shared/paths'
import type { ProductCard } from '#shared/types/catalog'

// A page has 24 cards, and each component inside one costs the server as much as the card itself. So the usual picture
// and price are plain markup, and the link is a plain <a>, which plugins/links.client.ts makes act like a NuxtLink.
const { product, eager = false } = defineProps<{ product: ProductCard, eager?: boolean }>()

const SIZES = '(min-width: 90rem) 20rem, (min-width: 62rem) 23vw, (min-width: 46rem) 30vw, 45vw'

const money = useMoney()
const media = computed(() => parseMedia(product.picture?.url ?? ''))
</script>

<template>
  <li class="card">
    <div class="frame">
      <img
        v-if="product.picture?.url"
        :loading="eager ? undefined : 'lazy'"
        :sizes="media ? sizesToCover(media, SIZES, 4 / 5) : undefined"
        :srcset="media ? srcsetOf(media) : undefined"
        :src="product.picture.url"
        alt=""
        :width="media?.width ?? 800"
        :height="media?.height ?? 1000"
      >
      <BasePicture v-else :picture="null" />
    </div>
    <a :href="productPath(product.slug)">{{ product.title }}</a>
    <p v-if="product.price !== null && !product.compareAtPrice" class="price">
      {{ product.priceVaries ? 'From ' : '' }}{{ money(product.price) }}
    </p>
    <ProductPrice
      v-else
      class="price"
      :price="product.price"
      :compare-at-price="product.compareAtPrice"
      :from="product.priceVaries"
    />
    <span v-if="!product.available && product.price !== null" class="badge">Sold out</span>
    <span v-else-if="product.compareAtPrice" class="badge sale">Sale</span>
    <slot />
  </li>
</template>

<style scoped>
.card {
  position: relative;
}

.frame {
  margin-bottom: var(--space-3);
  overflow: hidden;
  border-radius: var(--radius);
}

img {
  display: block;
  width: 100%;
  height: auto;
  aspect-ratio: 4 / 5;
  background: var(--sunken);
  object-fit: cover;
}

.frame > * {
  transition: scale 600ms cubic-bezier(0.2, 0.7, 0.3, 1);
}

.card:hover .frame > * {
  scale: 1.035;
}

a {
  display: block;
  font: 450 var(--text-l)/1.25 var(--font-display);
  letter-spacing: -0.01em;
  text-decoration: none;
}

/* Makes the whole card clickable, while the link's accessible name stays the title alone. */
a::after {
  content: '';
  position: absolute;
  inset: 0;
}

.price {
  margin-top: var(--space-1);
  font-size: 0.9375rem;
}

.badge {
  position: absolute;
  top: var(--space-3);
  left: var(--space-3);
  padding: 2px 0.625rem;
  border-radius: 1rem;
  background: var(--surface);
  font-size: var(--text-xs);
  font-weight: 600;
  pointer-events: none;
}

.badge.sale {
  background: var(--accent);
  color: var(--paper);
}
</style>
