<script setup lang="ts">
const t = useTranslate()
const wishlist = useWishlistStore()
const region = useTemplateRef('region')

useSeoMeta({ title: t('Your wishlist'), robots: 'noindex' })

watch(() => wishlist.slugs, (slugs, before) => {
  // Removing a card also removes the button that had the focus.
  if (slugs.length < before.length && region.value?.contains(document.activeElement)) region.value.focus()
  // Another tab saved something.
  if (slugs.length > wishlist.products.length) wishlist.loadProducts().catch(() => undefined)
})

await usePageLoad(wishlist.loadProducts)
</script>

<template>
  <div ref="region" class="page stack loose" tabindex="-1">
    <h1>{{ t('Your wishlist') }}</h1>
    <CartLeftOut list="wishlist" :items="wishlist.leftOut" />
    <ProductGrid v-if="wishlist.products.length" v-slot="{ product }" :products="wishlist.products" eager>
      <WishlistToggle class="toggle" :slug="product.slug" :title="product.title" />
    </ProductGrid>
    <BaseEmpty v-else :title="t('Nothing saved yet')">
      <p>{{ t('Choose the heart on a product’s page to keep it here for later.') }}</p>
      <BaseButton href="/products">{{ t('Browse the shop') }}</BaseButton>
    </BaseEmpty>
  </div>
</template>

<style scoped>
.toggle {
  --control: 2.75rem;
  --edge: transparent;

  position: absolute;
  top: var(--space-2);
  inset-inline-end: var(--space-2);
}
</style>
