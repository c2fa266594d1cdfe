import { LIFT, OUTDOORS, plainWords, STAIRS, vocabulary, VOID } from './vocabulary.ts';

/** What a layer's or a block's name says that it holds. An `edge` is a railing, or the rim of a slab. */
export type Meaning =
  | 'wall'
  | 'column'
  | 'door'
  | 'window'
  | 'opening'
  | 'outdoors'
  | 'void'
  | 'edge'
  | 'stairs'
  | 'lift'
  | 'furniture'
  | 'planting'
  | 'annotation'
  | 'other';

// The next three are said of walls and doors but are not walls or doors: "wall dimensions", "wall cabinets".
const ANNOTATION = vocabulary(
  `anno* dim dims dimension* text* txt note* tag tags iden label* symb* legend* legn title* ttlb grid* axis axes dote eje ejes
  eixo* achse* defpoints revs revision* cloud* clud cota* acot* cote* quot* bemass* beschrift* размер* текст* оси`,
  '标注 標註 文字 轴 軸 编号 寸法 치수',
);
const OUT_OF_PLAN = vocabulary(
  `hdln hidden ovhd overhead above below demo* abbruch low parapet* stem foot footer* footing* fndn found* fundament* header*
  head lintel* beam* roof* ceil* clng elev elevation* ansicht* prospett* alzado* tile* fini* fnsh paint* light* retaining
  garden site fence* proyecc*`,
  '梁 立面 女儿墙',
);
const FITTINGS = vocabulary('furn* fur cabinet* case casework fixt*', '家具 洁具 가구');

const PLAN_TITLE = vocabulary(
  'plan floor storey level basement grundriss *geschoss planta piano pianta etage rez verdieping план этаж*',
  '平面 层 層 階 층',
);
const VIEW_TITLE = vocabulary(
  'section elevation elevacion elevacao fachada detail detalle schnitt ansicht coupe facade alzado seccion corte sezione prospetto doorsnede site_plan разрез фасад',
  '立面 剖面 断面 详图 大样',
);

const MEANINGS: [Meaning, RegExp][] = [
  ['annotation', ANNOTATION],
  ['void', VOID],
  ['other', OUT_OF_PLAN],
  ['furniture', FITTINGS],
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
      'window* win wind wdw glaz* glas* curtain* curt verglas* cristal* canceler* vetr* vidro* cwmg storefront* fenster* fenetre* vitr* ventan* vidri* finestr* janela* raam ramen fonster vindu* ikkuna* okn* ablak* pencere* jendela окн* витраж*',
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
      'wall* *walls partition* prtn drywall* plasterboard gypsum blockwork trockenbau* leichtbau* *mauerwerk fassade* facade tablaroca durlock cartongesso divisori* tamponat* masonry brick* obstacle* walkable* *wand *wande *waende *wanden mauer* mur murs muro* muri murat* muur muren cloison* pared* parete pareti tabiq* tramezz* alvenaria* vagg* vegg* vaeg* seina* scian* sten* zdi zed pricky fal falak duvar* dinding tuong стен* стін* перегород* τοιχ*',
      '墙 牆 壁 벽 隔断 間仕切',
    ),
  ],
  ['outdoors', OUTDOORS],
  [
    'edge',
    vocabulary(
      'rail* *rail *rails hral balustr* gelander* brustung* baranda* garde_corps ringhier* guarda_corpo slab* огражд*',
      '栏杆 欄杆 扶手 手摺 난간',
    ),
  ],
  ['stairs', STAIRS],
  ['lift', LIFT],
  [
    'furniture',
    vocabulary(
      `chair* desk* table* sofa* bed beds equip* eqpm appliance* sanr sanit* plumb* toilet* wc kitchen* mobel* moebel* mobl* mobil*
      movil* einricht* mueble* meuble* arred* мебел* сантех*`,
      '设备 桌 椅 厨卫',
    ),
  ],
  [
    'planting',
    vocabulary('plant plants planting tree* veget* landscap* grass lawn arbol* jardin* pasto cesped baum*', '绿化 植'),
  ],
  [
    'other',
    // "Section" does not overrule "wall", since a plan's walls are drawn in section.
    vocabulary(
      `step* escal* elec* power cabl* wir* hvac mech* duct* pipe* fire topo* road* park* car cars hatch* patt* area* zone* room*
      space* flor frame border sheet viewport* north level* nivel* project* section* sect schnitt* coupe`,
      '填充 图框 剖面 电气 弱电 照明',
    ),
  ],
];

export function meaningOf(name: string): Meaning | null {
  const words = plainWords(name);
  const found = MEANINGS.filter(([, pattern]) => pattern.test(words)).map(([meaning]) => meaning);
  if (found[0] === 'door' && found.includes('window')) return 'opening';
  return found[0] ?? null;
}

/** Whether a text is the title of a floor plan, or of another view such as a section. */
export function titleKind(text: string): 'plan' | 'view' | null {
  const words = plainWords(text);
  if (VIEW_TITLE.test(words)) return 'view';
  return PLAN_TITLE.test(words) ? 'plan' : null;
}
