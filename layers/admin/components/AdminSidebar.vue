<script setup lang="ts">
const shop = useShopStore()
const waiting = useAdminWaitingStore()
const route = useRoute()

const RECOUNT_MS = 60_000

const SECTIONS = {
  Sell: {
    '': 'Overview',
    '/orders': 'Orders',
    '/customers': 'Customers',
    '/sales': 'Sales',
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
    '/business': 'Your business',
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

const countId = useId()
const nav = useTemplateRef('nav')
let timer: ReturnType<typeof setInterval> | undefined

/** On a phone the menu scrolls sideways. */
function showCurrent(): void {
  const link = nav.value?.querySelector<HTMLElement>('[aria-current]')
  if (nav.value && link) nav.value.scrollLeft = link.offsetLeft - (nav.value.clientWidth - link.offsetWidth) / 2
}

onMounted(() => {
  showCurrent()
  timer = setInterval(() => document.hidden || waiting.load(), RECOUNT_MS)
})
onUnmounted(() => clearInterval(timer))
watch(current, showCurrent, { flush: 'post' })
</script>

<template>
  <header class="admin-sidebar">
    <div class="row apart">
      <NuxtLink class="admin-name" to="/admin" :aria-current="undefined">{{ shop.info.name }}</NuxtLink>
      <NuxtLink class="small" to="/">View shop</NuxtLink>
    </div>
    <nav ref="nav" aria-label="Back office">
      <template v-for="(_, section) in SECTIONS" :key="section">
        <p class="eyebrow">{{ section }}</p>
        <NuxtLink
          v-for="(label, path) in linksOf(section)"
          :key="path"
          :to="`/admin${path}`"
          :aria-current="path === current ? 'page' : undefined"
          :aria-describedby="path === '/orders' && waiting.orders ? countId : undefined"
        >
          {{ label }}
          <span v-if="path === '/orders' && waiting.orders" :id="countId" class="admin-count" aria-hidden="true">
            {{ waiting.orders }}<span class="visually-hidden"> waiting</span>
          </span>
        </NuxtLink>
      </template>
    </nav>
    <AuthSignOut class="admin-sign-out" />
  </header>
</template>
