/**
 * False on the server and during hydration, so that browser-only values cause no hydration mismatch.
 * Use `<ClientOnly>` for whole elements. This is for what that cannot wrap, such as an attribute.
 */
export function useMounted(): Readonly<Ref<boolean>> {
  const mounted = ref(false)
  onMounted(() => mounted.value = true)
  return mounted
}
