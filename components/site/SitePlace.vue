<script setup lang="ts">
// A place on a page where layers can show components, without the root importing them. A layer names its global
// components in app.config.ts, and Nuxt joins the lists of all layers. Each gets this component's attributes as props.

/**
 * The first two give the prop `product`, and `belowOrder` gives `order`. `belowAdminRecord` follows the back office's
 * form for a saved record. It gives `kind` (product, category or page), `id`, and `version`, which an edit changes.
 */
export type Place = 'besidePrice' | 'belowProduct' | 'belowOrder' | 'belowAdminRecord'

declare module 'nuxt/schema' {
  interface CustomAppConfig {
    places?: Partial<Record<Place, string[]>>
  }
}

defineOptions({ inheritAttrs: false })

const { name } = defineProps<{ name: Place }>()
const { places } = useAppConfig()
</script>

<template>
  <component :is="component" v-for="component in places?.[name]" :key="component" v-bind="$attrs" />
</template>
