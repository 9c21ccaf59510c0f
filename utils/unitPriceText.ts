import { msg, type Translate } from '#shared/messages'
import type { UnitPricing } from '#shared/types/catalog'

const PER_UNIT: Readonly<Record<UnitPricing['per'], string>> = {
  kg: msg('{price}/kg'),
  l: msg('{price}/l'),
  m: msg('{price}/m'),
}

/** Such as `€4.00/kg`. */
export function unitPriceText({ price, per }: UnitPricing, money: (amount: number) => string, t: Translate): string {
  return t(PER_UNIT[per], { price: money(price) })
}
