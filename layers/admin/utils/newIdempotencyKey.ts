/** `crypto.randomUUID` is missing on a page that is not served over https, such as a shop on the local network. */
export function newIdempotencyKey(): string {
  return crypto.getRandomValues(new Uint32Array(4)).join('-')
}
