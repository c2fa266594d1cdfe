/**
 * Latin and Cyrillic words match whole, `*` standing for any letters and `_` for a space. CJK words match anywhere. The
 * pattern is for text that has been through `plainWords`.
 */
export function vocabulary(words: string, cjk: string): RegExp {
  const whole = words.trim().split(/\s+/).join('|').replaceAll('*', '\\p{L}*').replaceAll('_', ' ');
  return new RegExp(`(?<!\\p{L})(${withoutAccents(whole)})(?!\\p{L})|${cjk.trim().split(/\s+/).join('|')}`, 'u');
}

/** Without the prefix of an external reference, accents or capitals, and with words set apart. */
export function plainWords(name: string): string {
  const apart = name.replace(/^.*(\$\d+\$|\|)/s, '').replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2');
  return withoutAccents(apart.toLowerCase())
    .replaceAll('ß', 'ss')
    .replaceAll('ı', 'i')
    .replaceAll('ł', 'l')
    .replaceAll('ø', 'o')
    .replaceAll('æ', 'ae')
    .replace(/\P{L}+/gu, ' ')
    .trim();
}

function withoutAccents(text: string): string {
  return text
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize('NFC');
}

// These words mean the same as the name of a layer and as the name of a place.

export const OUTDOORS = vocabulary(
  `outdoor* courtyard* patio* terrace* terrass* terraz* terraco* terras taras* balcon* balcao balkon* deck porch porche
  veranda* varanda* loggia innenhof lichthof dachterrass* cortile cour azotea* sacada lightwell* light_well* open_to_sky
  двор* балкон* террас* лоджия`,
  '庭院 内院 天井 阳台 陽台 露台 バルコニー ベランダ テラス 中庭 발코니 테라스',
);
export const VOID = vocabulary(
  `void* open_to_below open_below luftraum deckenoffnung* vacio* vazio* vuoto vide tremie* pustka второй_свет`,
  '上空 挑空 中空 吹抜 吹き抜 楼板洞',
);
export const STAIRS = vocabulary(
  `stair* strs *treppe *treppen treppen* escalier* escalera* escada* escalator* scala scale trap trappa trapp* schody schodiste
  merdiven* tangga лестн* сход*`,
  '楼梯 樓梯 扶梯 階段 계단',
);
export const LIFT = vocabulary(
  'lift lifts elevator* evtr aufzug* fahrstuhl ascens* elevador* hiss winda vytah asansor лифт*',
  '电梯 電梯 客梯 货梯 エレベータ 엘리베이터 승강기',
);
