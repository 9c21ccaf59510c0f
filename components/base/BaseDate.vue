<script setup lang="ts">
import { formatDay } from '#shared/days'

const { iso, withTime = false } = defineProps<{ iso: string, withTime?: boolean }>()

const shop = useShopStore()
const mounted = useMounted()
const hasLanguages = useLanguage().offered.length > 0

// The server does not know the visitor's time zone, so it renders the UTC date.
// NuxtTime would write a formatted time in the server's zone, which a visitor without JavaScript would misread.
// A browser may abbreviate a month in another way than Node, so that text is allowed to differ.
const text = computed(() => {
  const { locale } = shop.info
  if (!mounted.value) return hasLanguages ? formatDay(iso.slice(0, 10), locale, 'medium') : iso.slice(0, 10)
  return new Date(iso).toLocaleString(locale, { dateStyle: 'medium', timeStyle: withTime ? 'short' : undefined })
})
</script>

<template>
  <time :datetime="iso" :data-allow-mismatch="hasLanguages ? 'text' : undefined">{{ text }}</time>
</template>

<style scoped>
/* Otherwise Arabic text before it would turn 2025-01-31 into 31-01-2025. */
time {
  unicode-bidi: isolate;
}
</style>
