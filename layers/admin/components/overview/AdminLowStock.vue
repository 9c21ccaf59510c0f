<script setup lang="ts">
import type { Overview } from '#layers/admin/shared/orders'

const { variants } = defineProps<{ variants: Overview['lowStock'] }>()

const editPath = (productId: number): string => `/admin/products/${productId}`
</script>

<template>
  <section class="panel stack">
    <div class="row apart">
      <h2>{{ t('Low stock') }}</h2>
      <NuxtLink class="text-button" to="/admin/stock?low=true">{{ t('All low stock') }}</NuxtLink>
    </div>
    <ul v-if="variants.length" class="admin-rows">
      <li v-for="{ variantId, productId, title, variantTitle, stock } in variants" :key="variantId">
        <span>
          <NuxtLink :to="editPath(productId)">{{ title }}</NuxtLink> <span class="muted">{{ variantTitle }}</span>
        </span>
        <span class="admin-tag">
          {{ stock > 0 ? t('{count, plural, other {# left} }', { count: stock }) : t('None left') }}
        </span>
      </li>
    </ul>
    <p v-else class="muted">{{ t('Nothing is running low.') }}</p>
  </section>
</template>
