<template>
  <div>
    <NuxtLink to="/products" external rel="nofollow">External</NuxtLink>
    <NuxtLink to="/products/porcini-lamp" no-prefetch>Not prefetched</NuxtLink>
    <NuxtLink to="/products/morning-mug">Prefetched</NuxtLink>
    <NuxtLink to="/basket">Redirected</NuxtLink>
    <a href="/wishlist">Plain</a>
    <a href="/cart" download>Download</a>
    <div style="height: 3000px" />
    <NuxtLink to="/long">Keeps the position</NuxtLink>
  </div>
</template>
