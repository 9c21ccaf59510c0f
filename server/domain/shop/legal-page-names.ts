import { fold } from '#shared/text'

export type LegalPage = 'terms' | 'returns' | 'privacy'

// What merchants call these pages in each of the shop's languages, after `fold`.
const NAMES: Record<LegalPage, RegExp[]> = {
  terms: [
    /\b(?:terms|conditions|agb|cgv|condiciones|terminos|termini|condizioni|termos|condicoes|regulamin)\b/,
    /geschaftsbedingungen|voorwaarden|kosullari|satis sozlesmesi|利用規約|条款|شروط/,
  ],
  returns: [
    /\b(?:returns?|refunds?|withdrawal|cancellation|widerruf\w*|ruckgabe\w*|retour\w*|retractation)\b/,
    /\b(?:devolu\w*|desistimiento|resi|recesso|herroeping\w*|zwrot\w*|iade|cayma)\b|返品|退货|退换货|ارجاع|استرجاع/,
  ],
  privacy: [/\b(?:privacy|datenschutz|confidentialit|privacidad|prywatnosc|gizlilik)|プライバシー|隐私|خصوصيه/],
}

export function isNamed(kind: LegalPage, name: string): boolean {
  return NAMES[kind].some(pattern => pattern.test(fold(name)))
}
