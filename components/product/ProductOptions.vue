<script setup lang="ts">
import { productPath } from '#shared/paths'
import type { Product, Variant } from '#shared/types/catalog'

const { product, variant } = defineProps<{ product: Product, variant: Variant }>()

const { localHref } = useLanguage()

// Links rather than radio buttons: the choice lives in the URL, and works before any script has loaded.
// They are plain links, as in ProductCard, since a product may have dozens.
const options = computed(() => product.options
  // Shopify files give a product without options one called "Title".
  .filter(({ name, values }) => values.length > 1 || name !== 'Title')
  .map(({ name, lang, values, swatches }) => ({
    name,
    lang,
    choices: values.map((value, index) =>
      ({ value, swatch: swatches?.[index], target: nearestVariant(product, variant, name, value) })),
  })))
</script>

<template>
  <div v-for="{ name, lang, choices } in options" :key="name" class="option" role="group" :aria-label="name">
    <p class="small" :lang="lang">
      <span class="muted">{{ t('{option}:', { option: name }) }}</span> <bdi>{{ variant.options[name] }}</bdi>
    </p>
    <div v-if="choices.length > 1" class="choices">
      <a
        v-for="{ value, swatch, target } in choices"
        :key="value"
        :href="localHref(productPath(product.slug, target.id) + (product.hidden ? '&preview' : ''))"
        :class="{ 'sold-out': !target.available, 'colour': swatch }"
        :title="swatch && value"
        :aria-current="target === variant"
        rel="nofollow"
        data-replace
      >
        <i v-if="swatch" class="swatch" :style="{ background: swatch }" />
        <bdi :class="{ 'visually-hidden': swatch }" :lang="lang">{{ value }}</bdi>
        <span v-if="!target.available" class="visually-hidden">{{ ` ${t('(sold out)')}` }}</span>
      </a>
    </div>
  </div>
</template>

<style scoped>
.choices {
  display: flex;
  flex-wrap: wrap;
  gap: var(--space-2);
  margin-top: var(--space-2);
}

a {
  position: relative;
  min-width: 3rem;
  padding: 0.625rem var(--space-4);
  border: 1px solid var(--edge);
  border-radius: var(--radius-pill);
  font-size: var(--text-s);
  text-align: center;
  text-decoration: none;
}

.sold-out {
  border-style: dashed;
  color: var(--muted);
  text-decoration: line-through;
}

[aria-current='true'] {
  border-color: var(--ink);
  background: var(--surface);
  box-shadow: 0 0 0 1px var(--ink);
  color: var(--ink);
}

.colour {
  --swatch: 2.125rem;

  min-width: 0;
  padding: 3px;
  border-radius: 50%;
}

.colour:not([aria-current='true'], :hover) {
  border-color: transparent;
}

.colour.sold-out::after {
  content: '';
  position: absolute;
  inset: calc(50% - 2px) 0;
  border-block: 1px solid var(--paper);
  background: var(--ink);
  rotate: -45deg;
}

/* On a phone the name stands beside its choices, so that more of them are on the first screen. */
@media (width < 48rem) {
  .option:has(.choices) {
    display: grid;
    grid-template-columns: 5.25rem minmax(0, 1fr);
    gap: var(--space-2);
    line-height: 1.3;
  }

  .option:has(.choices) .muted {
    display: block;
    margin-top: 3px;
  }

  .choices {
    align-items: start;
    margin-top: 0;
    line-height: 1.45;
  }
}
</style>
