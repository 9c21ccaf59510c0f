<script setup lang="ts">
const { iso, withTime = false } = defineProps<{ iso: string, withTime?: boolean }>()

const shop = useShopStore()
const mounted = useMounted()

// The server knows neither the visitor's time zone nor how their browser formats dates, so it renders the UTC date.
// NuxtTime would write a formatted time in the server's zone, which a visitor without JavaScript would misread.
const text = computed(() => mounted.value
  ? new Date(iso).toLocaleString(shop.info.locale, { dateStyle: 'medium', timeStyle: withTime ? 'short' : undefined })
  : iso.slice(0, 10))
</script>

<template>
  <time :datetime="iso">{{ text }}</time>
</template>

<style scoped>
/* Otherwise Arabic text before it would turn 2025-01-31 into 31-01-2025. */
time {
  unicode-bidi: isolate;
}
</style>
