<script setup lang="ts">
definePageMeta({ pageCache: true, prefetch: to => useProductStore().loadProduct(productKey(to)) })

const route = useRoute()
const slug = String(route.params.slug)

const product = await useProduct()
const variant = computed(() => product.value && chosenVariant(product.value, route.query.variant))

useProductSeo(product)
</script>

<template>
  <div v-if="product && variant" class="product-page page">
    <BaseNotice v-if="product.hidden" kind="warning">
      {{ t('This is a preview. Shoppers cannot see this product.') }}
    </BaseNotice>
    <ProductBreadcrumbs class="breadcrumbs" :product="product" />
    <div class="product" :class="{ 'long-title': product.title.length > 45 }" :style="roomForDetails(product)">
      <ProductGallery class="gallery" :pictures="product.pictures" :preferred="variant.picture" :alt="product.title" />
      <div class="about">
        <div class="heading stack">
          <p v-if="product.brand" class="eyebrow own-direction">{{ product.brand }}</p>
          <h1 :lang="product.lang">{{ product.title }}</h1>
          <div class="row apart">
            <ProductPrice
              class="price"
              :price="variant.price"
              :compare-at-price="variant.compareAtPrice"
              :prior-price="variant.priorPrice"
              aria-live="polite"
            />
            <SitePlace v-if="!product.hidden" name="besidePrice" :product="product" />
          </div>
          <ProductPriceNotes class="notes" :variant="variant" />
        </div>
        <ProductOptions :product="product" :variant="variant" />
        <ProductPurchase :product="product" :variant="variant" />
        <section v-if="product.descriptionHtml" class="description stack">
          <h2 class="eyebrow">{{ t('About this item') }}</h2>
          <BaseProse
            :html="product.descriptionHtml"
            :lang="product.descriptionLang"
            :dir="product.descriptionLang && 'auto'"
          />
        </section>
        <section v-if="product.maker || product.safety" class="description stack">
          <h2 class="eyebrow">{{ t('Maker and safety') }}</h2>
          <p v-if="product.maker" class="lines small own-direction">{{ product.maker }}</p>
          <p v-if="product.safety" class="lines small" :lang="product.safetyLang">{{ product.safety }}</p>
        </section>
        <p v-if="variant.sku" class="muted small">{{ t('SKU {sku}', { sku: variant.sku }) }}</p>
      </div>
    </div>
    <SitePlace v-if="!product.hidden" name="belowProduct" :product="product" />
    <BaseSection v-if="product.related.length" :title="t('You may also like')">
      <LazyProductGrid :products="product.related" hydrate-on-visible />
    </BaseSection>
    <ProductRecentlyViewed :current="slug" />
  </div>
</template>

<style scoped>
.product-page {
  max-width: 82rem;
  padding-top: var(--space-3);
}

.product {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: var(--space-3) var(--space-7);
  align-items: start;
}

/* Not a grid, in which the button could not stick outside its own cell. */
.about {
  display: flex;
  flex-direction: column;
  gap: var(--space-3);
}

.heading {
  gap: 2px;
}

.price {
  font-size: var(--text-xl);
}

.description {
  margin-top: var(--space-2);
  padding-top: var(--space-5);
  border-top: 1px solid var(--line);
}

.lines {
  white-space: pre-line;
}

.notice {
  margin-bottom: var(--space-3);
}

@media (width < 48rem) {
  .breadcrumbs {
    display: none;
  }

  /* The rating joins the brand's line, and the notes join the price's. */
  .heading {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    column-gap: var(--space-3);
  }

  .heading > .row {
    display: contents;
  }

  p.eyebrow {
    align-self: center;
    margin-inline-end: auto;
    letter-spacing: 0.06em;
  }

  h1,
  .price,
  .notes {
    order: 1;
  }

  h1 {
    width: 100%;
    font-size: 1.625rem;
  }

  .long-title h1 {
    font-size: 1.1875rem;
    text-wrap: wrap;
  }
}

@media (width >= 48rem) {
  .product {
    grid-template-columns: minmax(0, 6fr) minmax(21rem, 5fr);
    margin-top: var(--space-4);
  }

  .product .gallery {
    position: sticky;
    top: var(--space-5);
  }

  .about {
    gap: var(--space-5);
    padding-top: var(--space-4);
  }

  .heading {
    gap: var(--space-3);
  }

  .long-title h1 {
    font-size: var(--text-2xl);
  }

  .notes {
    margin-top: calc(-1 * var(--space-3));
  }
}
</style>
