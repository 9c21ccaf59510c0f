/** Something that a full cart or wishlist had no room for, when two were joined. */
export interface LeftOutItem {
  name: string
  /** Its page, from which it can be added again. */
  path: string
}
