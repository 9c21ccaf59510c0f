<script setup lang="ts">
const notFound = useNotFoundStore()
const error = useError()
const { currentRoute } = useRouter()

async function load(): Promise<void> {
  if (error.value?.status === 404) await notFound.load(currentRoute.value.path)
}

// The error page stays mounted when one missing address leads to another.
watch(error, load)
// Only the server waits. In the browser the error shows at once, and the products follow.
if (import.meta.server) await load()
else if (!useNuxtApp().isHydrating) void load()
</script>

<template>
  <BaseSection v-if="notFound.matches.length" class="matches page" :title="t('Were you looking for this?')">
    <ProductGrid :products="notFound.matches" eager />
  </BaseSection>
</template>

<style scoped>
section.matches {
  margin-top: 0;
  padding-top: 0;
}
</style>
