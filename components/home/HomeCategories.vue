<script setup lang="ts">
import { categoryPath } from '#shared/paths'
import type { CategoryTile } from '#shared/types/shop'

const { categories } = defineProps<{ categories: CategoryTile[] }>()
</script>

<template>
  <ul class="tiles">
    <li v-for="{ slug, name, lang, picture } in categories" :key="slug">
      <NuxtLink :to="categoryPath(slug)">
        <BasePicture class="arch" :picture="picture" sizes="(min-width: 56rem) 15vw, 30vw" decorative />
        <span :lang="lang">{{ name }}</span>
      </NuxtLink>
    </li>
  </ul>
</template>

<style scoped>
.tiles {
  display: grid;
  grid-template-columns: repeat(3, minmax(0, 1fr));
  gap: var(--space-5) clamp(0.75rem, 2vw, 1.5rem);

  @media (width >= 56rem) {
    grid-template-columns: repeat(6, minmax(0, 1fr));
  }
}

a {
  display: grid;
  gap: var(--space-3);
  font: 450 var(--text-l)/1.2 var(--font-display);
  text-align: center;
  text-decoration: none;
  overflow-wrap: anywhere;
}

a .arch {
  border-radius: var(--radius-arch);
  transition: translate var(--ease);
}

a:hover .arch {
  translate: 0 -4px;
}
</style>
