<script setup lang="ts">
import { productPath } from '#shared/paths'
import type { Product, Variant } from '#shared/types/catalog'

const { product, variant } = defineProps<{ product: Product, variant: Variant }>()

// Links rather than radio buttons: the choice lives in the URL, and works before any script has loaded.
const options = computed(() => product.options
  // Shopify files give a product without options one called "Title".
  .filter(({ name, values }) => values.length > 1 || name !== 'Title')
  .map(({ name, values }) => ({
    name,
    choices: values.map(value => ({ value, target: nearestVariant(product, variant, name, value) })),
  })))
</script>

<template>
  <div v-for="{ name, choices } in options" :key="name" class="option" role="group" :aria-label="name">
    <p class="small"><span class="muted">{{ name }}:</span> {{ variant.options[name] }}</p>
    <div v-if="choices.length > 1" class="choices">
      <NuxtLink
        v-for="{ value, target } in choices"
        :key="value"
        :to="productPath(product.slug, target.id)"
        :class="{ 'sold-out': !target.available }"
        :aria-current="target === variant"
        rel="nofollow"
        replace
      >
        {{ value }}<span v-if="!target.available" class="visually-hidden"> (sold out)</span>
      </NuxtLink>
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
  min-width: 3rem;
  padding: 0.625rem var(--space-4);
  border: 1px solid var(--edge);
  border-radius: 2rem;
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
</style>
