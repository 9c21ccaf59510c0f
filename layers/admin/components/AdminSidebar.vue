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

// A layer adds a screen in its app.config.ts.
const { adminScreens = [] } = useAppConfig()
const linksOf = (section: keyof typeof SECTIONS): Record<string, string> => ({
  ...SECTIONS[section],
  ...Object.fromEntries(adminScreens.filter(screen => screen.section === section)
    .map(({ to, label }) => [to.replace(/^\/admin/, ''), label])),
})

const current = computed(() => /^\/admin(\/[^/]+)?/.exec(route.path)?.[1] ?? '')
</script>

<template>
  <header class="admin-sidebar">
    <div class="row apart">
      <NuxtLink class="admin-name" to="/admin" :aria-current="undefined">{{ shop.info.name }}</NuxtLink>
      <NuxtLink class="small" to="/">View shop</NuxtLink>
    </div>
    <nav aria-label="Back office">
      <template v-for="(_, section) in SECTIONS" :key="section">
        <p class="eyebrow">{{ section }}</p>
        <NuxtLink
          v-for="(label, path) in linksOf(section)"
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
