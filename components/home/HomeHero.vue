<script setup lang="ts">
import type { Home } from '#shared/types/shop'

const { home } = defineProps<{ home: Home }>()

const shop = useShopStore()
const picture = computed(() => home.picture ?? home.featured.find(card => card.picture?.url)?.picture)
// Another theme may draw it across the whole screen.
const sizes = useAddedThemes()[shop.info.theme]
  ? '100vw'
  : '(min-width: 90rem) 47rem, (min-width: 56rem) 52vw, 92vw'
</script>

<template>
  <section class="hero" :class="{ pictured: picture }">
    <div class="words">
      <h1 :lang="home.headline ? home.headlineLang : undefined">
        {{ home.headline || t('Welcome to {shop}', { shop: shop.info.name }) }}
      </h1>
      <p v-if="home.intro" class="intro muted" :lang="home.introLang">{{ home.intro }}</p>
      <BaseButton href="/products">{{ t('Shop everything') }} <BaseIcon name="arrow-right" :size="18" /></BaseButton>
    </div>
    <BasePicture
      v-if="picture"
      class="scene"
      :picture="picture"
      :sizes="sizes"
      :ratio="7 / 6"
      eager
      fetchpriority="high"
    />
  </section>
</template>

<style scoped>
.hero {
  display: grid;
  gap: var(--space-7);
  align-items: center;
}

.words {
  display: grid;
  gap: var(--space-5);
  justify-items: start;
}

h1 {
  font-size: var(--text-hero);
  font-weight: 350;
  line-height: 1.02;
  letter-spacing: -0.035em;
  text-wrap: wrap;
}

.intro {
  max-width: 28rem;
  font-size: var(--text-l);
}

.hero .scene {
  border-radius: var(--radius-l);
}

@media (width >= 56rem) {
  .pictured {
    grid-template-columns: 5fr 7fr;
    margin-top: calc(var(--space-6) - var(--space-7));
  }
}
</style>
