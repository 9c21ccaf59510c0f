<template>
  <NuxtLink :to="{ name: 'products-slug', params: { slug: 'morning-mug' } }">Our favourite</NuxtLink>
</template>
