<script setup lang="ts">
import { reducedFrom } from '#shared/from-price'
import { parseMedia, sizesToCover, srcsetOf } from '#shared/media'
import { productPath } from '#shared/paths'
import type { ProductCard } from '#shared/types/catalog'

// A page has 24 cards, and each component inside one costs the server as much as the card itself. So the usual picture
// and price are plain markup, and the link is a plain <a>, which plugins/links.client.ts makes act like a NuxtLink.
const { product, eager = false } = defineProps<{ product: ProductCard, eager?: boolean }>()

const SIZES = '(min-width: 90rem) 20rem, (min-width: 62rem) 23vw, (min-width: 46rem) 30vw, 45vw'
// An uncropped picture is never drawn wider than its frame.
const FRAME_RATIOS = { portrait: 4 / 5, square: 1, uncropped: Infinity } as const

const shop = useShopStore()
const money = useMoney()
const { localHref } = useLanguage()
const media = computed(() => parseMedia(product.picture?.url ?? ''))
</script>

<template>
  <li class="card">
    <div class="frame">
      <img
        v-if="product.picture?.url"
        :loading="eager ? undefined : 'lazy'"
        :sizes="media ? sizesToCover(media, SIZES, FRAME_RATIOS[shop.info.pictureShape]) : undefined"
        :srcset="media ? srcsetOf(media) : undefined"
        :src="product.picture.url"
        alt=""
        :width="media?.width ?? 800"
        :height="media?.height ?? 1000"
      >
      <BasePicture v-else :picture="null" />
    </div>
    <a :href="localHref(productPath(product.slug, product.variantId))" :lang="product.lang">{{ product.title }}</a>
    <p v-if="product.price !== null && !product.compareAtPrice" class="price">
      {{ product.priceVaries ? t('From {price}', { price: money(product.price) }) : money(product.price) }}
    </p>
    <ProductPrice
      v-else
      class="price"
      :price="product.price"
      :compare-at-price="product.compareAtPrice"
      :prior-price="product.priorPrice"
      :from="product.priceVaries"
    />
    <p v-if="product.unitPricing" class="muted small">{{ unitPriceText(product.unitPricing, money, t) }}</p>
    <p v-if="product.swatches" class="swatches">
      <i v-for="background in product.swatches" :key="background" class="swatch" :style="{ background }" />
    </p>
    <span v-if="!product.available && product.price !== null" class="badge">{{ t('Sold out') }}</span>
    <span v-else-if="reducedFrom(product)" class="badge sale">{{ t('Sale') }}</span>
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

.card .frame > * {
  width: 100%;
  height: auto;
  aspect-ratio: var(--card-ratio);
  background-color: var(--sunken);
  object-fit: var(--card-fit);
  transition: scale 600ms cubic-bezier(0.2, 0.7, 0.3, 1);
}

.card:hover .frame > * {
  scale: 1.035;
}

a {
  display: -webkit-box;
  overflow: hidden;
  font: 450 var(--text-l)/1.25 var(--font-display);
  letter-spacing: -0.01em;
  text-decoration: none;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 3;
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

.swatches {
  display: flex;
  gap: 0.3125rem;
  margin-top: var(--space-2);
}

.badge {
  position: absolute;
  top: var(--space-3);
  inset-inline-start: var(--space-3);
  padding: 2px 0.625rem;
  border-radius: var(--radius-pill);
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
