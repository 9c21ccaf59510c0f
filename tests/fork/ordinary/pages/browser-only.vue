<script setup lang="ts">
const shop = useShopStore()
const auth = useAuthStore()
const product = useProductStore()

await usePageLoad(() => product.loadProduct('morning-mug'))
</script>

<template>
  <h1>{{ product.products.get('morning-mug')?.title }} from {{ shop.info.name }}, for {{ auth.user?.name }}</h1>
</template>
