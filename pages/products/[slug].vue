<script setup lang="ts">
definePageMeta({ pageCache: true, prefetch: to => useProductStore().loadProduct(String(to.params.slug)) })

const route = useRoute()
const store = useProductStore()
const shop = useShopStore()
const slug = String(route.params.slug)

await usePageLoad(() => store.loadProduct(slug))

const product = useLastDefined(() => store.products.get(slug))
const variant = computed(() => product.value && chosenVariant(product.value, route.query.variant))

useProductSeo(product)
</script>

<template>
  <div v-if="product && variant" class="product-page page">
    <ProductBreadcrumbs :product="product" />
    <div class="product">
      <ProductGallery class="gallery" :pictures="product.pictures" :preferred="variant.picture" />
      <div class="about stack">
        <div class="heading stack">
          <p v-if="product.brand" class="eyebrow">{{ product.brand }}</p>
          <h1>{{ product.title }}</h1>
          <div class="row apart">
            <ProductPrice
              class="price"
              :price="variant.price"
              :compare-at-price="variant.compareAtPrice"
              aria-live="polite"
            />
            <SitePlace name="besidePrice" :product="product" />
          </div>
          <p v-if="shop.info.taxNote && variant.price" class="tax muted small">{{ shop.info.taxNote }}</p>
        </div>
        <ProductOptions :product="product" :variant="variant" />
        <ProductPurchase :product="product" :variant="variant" />
        <section v-if="product.descriptionHtml" class="description stack">
          <h2 class="eyebrow">About this item</h2>
          <BaseProse :html="product.descriptionHtml" />
        </section>
        <p v-if="variant.sku" class="muted small">SKU {{ variant.sku }}</p>
      </div>
    </div>
    <SitePlace name="belowProduct" :product="product" />
    <BaseSection v-if="product.related.length" title="You may also like">
      <ProductGrid :products="product.related" />
    </BaseSection>
    <ProductRecentlyViewed :current="slug" />
  </div>
</template>

<style scoped>
.product-page {
  max-width: 82rem;
  padding-top: var(--space-4);
}

.product {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: var(--space-5) var(--space-7);
  align-items: start;
  margin-top: var(--space-4);
}

.about {
  gap: var(--space-5);
}

.heading {
  gap: var(--space-3);
}

.price {
  font-size: var(--text-xl);
}

.tax {
  margin-top: calc(-1 * var(--space-3));
}

.description {
  margin-top: var(--space-2);
  padding-top: var(--space-5);
  border-top: 1px solid var(--line);
}

@media (width >= 48rem) {
  .product {
    grid-template-columns: minmax(0, 6fr) minmax(0, 5fr);
  }

  .product .gallery {
    position: sticky;
    top: var(--space-5);
  }

  .about {
    padding-top: var(--space-4);
  }
}
</style>
