/** What a layer's or a block's name says that it holds. */
export type Meaning = 'wall' | 'column' | 'door' | 'window' | 'opening' | 'outdoors' | 'other';

/** Latin and Cyrillic words match whole, `*` standing for any letters. CJK words match anywhere. */
function vocabulary(words: string, cjk: string): RegExp {
  const whole = words.trim().split(/\s+/).join('|').replaceAll('*', '\\p{L}*').replaceAll('_', ' ');
  return new RegExp(`(?<!\\p{L})(${whole})(?!\\p{L})|${cjk.split(' ').join('|')}`, 'u');
}

/** Things that are said of walls and doors but are not walls or doors: "wall dimensions", "door tags". */
const NEVER = vocabulary(
  `anno* dim dims dimension* text* txt note* tag tags iden label* symb* legend* legn title* ttlb grid* axis axes dote
  defpoints revs revision* cloud* clud hdln hidden ovhd overhead above below demo* abbruch low parapet* stem foot footer* footing* fndn found*
  fundament* header* head lintel* beam* roof* ceil* clng elev elevation* section* sect schnitt* ansicht* prospett*
  alzado* coupe tile* fini* fnsh paint* light* furn* cabinet* case casework fixt* retaining garden site fence*
  cota* cote* quot* bemass* beschrift* размер* текст* оси`,
  '标注 標註 文字 轴 軸 编号 寸法 家具 洁具 梁 立面 剖面 치수 가구',
);

const OUTDOOR_WORDS = `outdoor* courtyard* patio* terrace* terrass* terraz* balcon* balkon* deck porch veranda* loggia innenhof
  cortile cour lightwell* light_well* open_to_sky двор* балкон* террас*`;
const OUTDOOR_CJK = '庭院 中庭 天井 阳台 露台 バルコニー';
const OUTDOOR_NAME = new RegExp(
  `^((covered|open|roof|front|rear) )?(${vocabulary(`${OUTDOOR_WORDS} void shaft`, OUTDOOR_CJK).source})$|^outdoor |^(covered|screened)$`,
  'u',
);
const PLAN_TITLE = vocabulary(
  'plan floor storey level basement grundriss *geschoss planta piano pianta etage rez verdieping план этаж*',
  '平面 层 層 階 층',
);
const VIEW_TITLE = vocabulary(
  'section elevation schnitt ansicht coupe facade alzado seccion corte sezione prospetto doorsnede site_plan разрез фасад',
  '立面 剖面 断面',
);

const MEANINGS: [Meaning, RegExp][] = [
  ['other', NEVER],
  [
    'opening',
    vocabulary(
      'opening* opng apertur* ouvertur* menuiser* carpinter* offnung* oeffnung* infiss* serrament* esquadri* hueco* vano* otvor* stolark* kozijn* doorswindows проем*',
      '门窗 門窗 建具 창호',
    ),
  ],
  [
    'door',
    vocabulary(
      'door* entrance* entry gate gates tur ture turen tuer* tor tore porte portes puerta* porta portas deur* dorr* dor ovi ovet drzwi dvere ajto* kapi* pintu двер* ворота',
      '门 門 ドア 扉',
    ),
  ],
  [
    'window',
    vocabulary(
      'window* win wind wdw glaz* glas* curtain* curt cwmg storefront* fenster* fenetre* vitr* ventan* vidri* finestr* janela* raam ramen fonster vindu* ikkuna* okn* ablak* pencere* jendela окн* витраж*',
      '窗 窓 幕墙 玻璃',
    ),
  ],
  [
    'column',
    vocabulary(
      'col cols colu* colon* pillar* pier piers pilar* pilastr* pilier* poteau* stutze* stuetze* saule* kolo* slup* sloup* колонн*',
      '柱 기둥',
    ),
  ],
  [
    'wall',
    vocabulary(
      'wall* *walls partition* prtn masonry brick* obstacle* walkable* *wand *wande *waende *wanden mauer* mur murs muro* muri murat* muur muren cloison* pared* parete pareti tabiq* tramezz* alvenaria* vagg* vegg* vaeg* seina* scian* sten* zdi zed pricky fal falak duvar* dinding tuong стен* стін* перегород* τοιχ*',
      '墙 牆 壁 벽',
    ),
  ],
  ['outdoors', vocabulary(OUTDOOR_WORDS, OUTDOOR_CJK)],
  [
    'other',
    vocabulary(
      `stair* strs step* rail* hral lift* elevator* evtr escal* treppe* scala scale chair* desk* table* sofa* bed beds equip* eqpm
    appliance* sanr sanit* plumb* toilet* wc kitchen* elec* power hvac mech* duct* pipe* fire plant* tree* veget* landscap* topo*
    road* park* car cars hatch* patt* textur* area* zone* room* space* slab* flor frame border sheet viewport* north level* nivel*
    project* mobel* moebel* mobil* mueble* meuble* arred* мебел* лестн* сантех*`,
      '楼梯 电梯 階段 填充 图框 设备',
    ),
  ],
];

export function meaningOf(name: string): Meaning | null {
  const words = plainWords(name);
  const found = MEANINGS.filter(([, pattern]) => pattern.test(words)).map(([meaning]) => meaning);
  if (found[0] === 'door' && found.includes('window')) return 'opening';
  return found[0] ?? null;
}

/** Whether a room's name is nothing but a word for a place with no roof or no floor. */
export function isOutdoorName(text: string): boolean {
  return OUTDOOR_NAME.test(plainWords(text).trim());
}

/** Whether a text is the title of a floor plan, or of another view such as a section. */
export function titleKind(text: string): 'plan' | 'view' | null {
  const words = plainWords(text);
  if (VIEW_TITLE.test(words)) return 'view';
  return PLAN_TITLE.test(words) ? 'plan' : null;
}

/** Without the prefix of an external reference, accents or capitals, and with words set apart. */
function plainWords(name: string): string {
  return name
    .replace(/^.*(\$\d+\$|\|)/s, '')
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize('NFC')
    .replaceAll('ß', 'ss')
    .replaceAll('ı', 'i')
    .replaceAll('ł', 'l')
    .replaceAll('ø', 'o')
    .replaceAll('æ', 'ae')
    .replace(/\P{L}+/gu, ' ');
}
