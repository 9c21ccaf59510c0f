<script setup lang="ts">
const t = useTranslate()
const route = useRoute()

const LINKS = [
  { to: '/account', label: t('Orders') },
  { to: '/account/addresses', label: t('Addresses') },
  { to: '/account/settings', label: t('Settings') },
]

// NuxtLink alone would not mark "Addresses" on the page of one address.
const current = computed(() => LINKS.findLast(link => route.path.startsWith(link.to))?.to)
</script>

<template>
  <nav :aria-label="t('Account')">
    <NuxtLink v-for="{ to, label } in LINKS" :key="to" :to="to" :aria-current="to === current ? 'page' : undefined">
      {{ label }}
    </NuxtLink>
  </nav>
</template>

<style scoped>
nav {
  display: flex;
  gap: var(--space-6);
  border-bottom: 1px solid var(--line);
}

a {
  margin-bottom: -1px;
  padding-block: var(--space-3);
  color: var(--muted);
  font-weight: 550;
  text-decoration: none;
}

a:hover {
  color: var(--accent);
}

a[aria-current] {
  border-bottom: 2px solid var(--accent);
  color: var(--ink);
}
</style>
