import { hrefIn } from '#shared/languages'

/** Gives the address of the current page in any of the shop's languages. */
export function usePageInLanguage(): (code: string) => string {
  const { offered } = useLanguage()
  const { currentRoute } = useRouter()
  // The server never sees the hash. Two slashes at the start would make a link to another site.
  return code => hrefIn({ code, offered }, currentRoute.value.fullPath.replace(/#.*/s, '').replace(/^[/\\]+/, '/'))
}
