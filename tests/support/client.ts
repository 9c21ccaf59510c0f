export const ADDRESS = {
  name: 'Ada Buyer', line1: '1 Main Street', city: 'Portland', region: 'OR', postalCode: '97201', country: 'US',
}
export const PASSWORD = 'a long enough password'

/** A plain HTTP client that keeps its cookies, as one visitor would. Replies are `{ status, headers, body }`. */
export function visitor(url) {
  const cookies = new Map()

  async function request(method, path, body = undefined, headers = {}) {
    const isJson = body !== undefined && typeof body !== 'string'
      && !(body instanceof URLSearchParams) && !Buffer.isBuffer(body)
    const response = await fetch(url + path, {
      method,
      redirect: 'manual',
      body: isJson ? JSON.stringify(body) : body,
      headers: {
        accept: path.startsWith('/api/') ? 'application/json' : 'text/html',
        cookie: [...cookies].map(pair => pair.join('=')).join('; '),
        ...isJson && { 'content-type': 'application/json' },
        ...headers,
      },
    })
    for (const cookie of response.headers.getSetCookie()) {
      const [, name, value] = /^([^=]+)=([^;]*)/.exec(cookie)
      if (value) cookies.set(name, value)
      else cookies.delete(name)
    }
    const repliedJson = response.headers.get('content-type')?.startsWith('application/json')
    return {
      status: response.status,
      headers: response.headers,
      body: await (repliedJson ? response.json() : response.text()),
    }
  }

  return {
    cookies,
    request,
    get: (path, headers) => request('GET', path, undefined, headers),
    post: (path, body, headers) => request('POST', path, body, headers),
    add: (variantId, quantity = 1) => request('POST', '/api/cart/lines', { variantId, quantity }),
    register: (email, name = 'Ada Buyer') => request('POST', '/api/auth/register', { email, name, password: PASSWORD }),
    signIn: (email, password = PASSWORD) => request('POST', '/api/auth/login', { email, password }),
    /** Agrees to the quoted total, unless the details name another. */
    async checkOut(details = {}, key = crypto.randomUUID()) {
      const order = { email: 'buyer@example.com', address: ADDRESS, ...details }
      order.expectedTotal ??= (await request('POST', '/api/checkout/quote', order)).body.total
      return request('POST', '/api/checkout', order, { 'idempotency-key': key })
    },
  }
}
