import { defineNuxtPlugin, useAsyncData } from '#app'

// A plugin is in the main script, which leaves `useAsyncData` out unless something there imports it.
export default defineNuxtPlugin(async () => {
  await useAsyncData('from-app', () => Promise.resolve(true))
})
