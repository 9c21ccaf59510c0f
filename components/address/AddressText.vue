<script setup lang="ts">
import { addressLines } from '#shared/address-lines'
import type { Address } from '#shared/schemas/address'

const { address, countryName } = defineProps<{
  /** Its `country` must be the code, which decides the order of the lines. */
  address: Address
  /** Shown in place of the code. Take it from the server, whose names may differ from the browser's. */
  countryName?: string
}>()
</script>

<template>
  <address>
    <div v-for="(line, index) in addressLines(address, countryName)" :key="index"><bdi>{{ line }}</bdi></div>
  </address>
</template>
