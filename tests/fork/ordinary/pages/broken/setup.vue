<script setup lang="ts">
function boilKettle(): string {
  throw new Error('The kettle is empty')
}

const tea = boilKettle()
</script>

<template>
  <p>{{ tea }}</p>
</template>
