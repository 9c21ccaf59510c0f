<script setup lang="ts">
const nick = useCookie('nick')
</script>

<template>
  <p>Hello, {{ nick ?? 'stranger' }}!</p>
</template>
