<script setup lang="ts">
const shop = useShopStore()
const route = useRoute()

const SECTIONS = {
  Sell: {
    '': 'Overview',
    '/orders': 'Orders',
    '/customers': 'Customers',
    '/discounts': 'Discount codes',
    '/mail': 'Unsent mail',
  },
  Catalogue: {
    '/products': 'Products',
    '/stock': 'Stock',
    '/categories': 'Categories',
    '/import': 'Import and export',
  },
  Settings: {
    '/look': 'Name and look',
    '/pages': 'Pages',
    '/shipping': 'Shipping',
    '/tax': 'Tax',
    '/payment': 'Payment',
  },
}

const current = computed(() => /^\/admin(\/[^/]+)?/.exec(route.path)?.[1] ?? '')
</script>

<template>
  <header class="admin-sidebar">
    <div class="row apart">
      <NuxtLink class="admin-name" to="/admin" :aria-current="undefined">{{ shop.info.name }}</NuxtLink>
      <NuxtLink class="small" to="/">View shop</NuxtLink>
    </div>
    <nav aria-label="Back office">
      <template v-for="(links, section) in SECTIONS" :key="section">
        <p class="eyebrow">{{ section }}</p>
        <NuxtLink
          v-for="(label, path) in links"
          :key="path"
          :to="`/admin${path}`"
          :aria-current="path === current ? 'page' : undefined"
        >
          {{ label }}
        </NuxtLink>
      </template>
    </nav>
    <AuthSignOut class="admin-sign-out" />
  </header>
</template>
