<template>
  <div>
    <p>Visit us in Kiln Lane</p>
    <NuxtLink to="/product/morning-mug/">An old link</NuxtLink>
  </div>
</template>
