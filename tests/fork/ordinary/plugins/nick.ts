export default defineNuxtPlugin(() => {
  if (useRoute().path === '/greet/plugin') useState('nick').value = useCookie('nick').value
})
