<script setup lang="ts">
const shop = useShopStore()
const route = useRoute()

const SECTIONS = {
  Sell: { '': 'Overview', '/orders': 'Orders', '/customers': 'Customers', '/discounts': 'Discount codes', '/mail': 'Unsent mail' },
  Catalogue: { '/products': 'Products', '/stock': 'Stock', '/categories': 'Categories', '/import': 'Import and export' },
  Settings: { '/look': 'Name and look', '/pages': 'Pages', '/shipping': 'Shipping', '/tax': 'Tax', '/payment': 'Payment' },
}

const current = computed(() => /^\/admin(\/[^/]+)?/.exec(route.path)?.[1] ?? '')
</script>

<template>
  <header class="admin-sidebar">
    <div class="row apart">
      <a class="admin-name" href="/admin">{{ shop.info.name }}</a>
      <a class="small" href="/">View shop</a>
    </div>
    <nav aria-label="Back office">
      <template v-for="(links, section) in SECTIONS" :key="section">
        <p class="eyebrow">{{ section }}</p>
        <a v-for="(label, path) in links" :key="path" :href="`/admin${path}`" :aria-current="path === current ? 'page' : undefined">{{ label }}</a>
      </template>
    </nav>
    <AuthSignOut class="admin-sign-out" />
  </header>
</template>
