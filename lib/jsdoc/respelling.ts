/**
 * Tells two spellings of one name from two names.
 * @module
 */
import { editDistance } from './nearest.ts';

const list = (text: string): string[] => text.trim().split(/\s+/);

/** Short forms that no pattern gives, or that are words themselves, each after its full word. */
const SHORT_FORMS = list(`
  application:app argument:arg attribute:attr boolean:bool buffer:buf callback:cb character:char,ch
  class:cls,klass,clazz configuration:config,cfg,conf config:cfg,conf context:ctx destination:dest,dst
  database:db document:doc element:el,elm,elt,elem error:e,err event:e,ev,evt exception:e,ex function:f,fn,fun,func
  func:f,fn height:h identifier:id index:i,idx,ix information:info key:k milliseconds:ms
  namespace:ns number:n,num object:o,obj parameter:param position:pos property:prop response:res result:res
  string:s,str temporary:temp,tmp timestamp:ts transaction:tx,txn value:v,val width:w`).map(
  (entry) => entry.split(/[:,]/),
);

/** Words that names are often made of. One of them is no typo or abbreviation of another. */
const WORDS = new Set(
  list(`
  account action add address age alias all angle area arm array art author auto back bag ball band
  bar base batch bell bit black block board body book border bottom bound box break buffer build
  button byte cache call caller car card case cast cat cell chain change channel char chart check
  child class clause click client clock close code coder column command comment commit config
  constant content contest context control controller cookie copy core cost count counter country
  cur current cursor dash data date day decode decoder decrement default delay delta depth dest
  direction directory dot down edge edit editor element encode encoder end entity entry error even
  event export face factor factory field file fill filter first flag flat float fold folder font
  form format frame from full function graph grid group hand handle handler hash head header heap
  height high hint home hook host hour icon image import increment index inner input int internal
  interval item iteratee iterator key keyword kind label land lane language last layer layout leaf
  left length let level lift light limit line link list listener load loader local locale location
  lock log logger login long loop low lower main man manager map mapper mark marker mask master
  match matcher matrix max message meta method min minute mode model module month move name next
  node note number object offset old option order origin original outer output over owner pack
  package packet pad page pair pan pane panel parent parse parser part pass password past patch path
  pattern pay payload per period pick pin place plan plane play player point pointer pool port
  position post pre prefix print process processor product project prompt proxy query queue race radio
  range rank rate ratio raw read reader ready real record red reduce reducer region render renderer
  reply report request resolve resolver resource response rest result right ring role root route
  router row rule run runner scale scene schema scheme scope score screen script sea search second
  section sector seed select selection selector send sender server service session set setter
  setting shape share shift side sign signal signature site size slice slot sort source space span
  speed stack stage star start stat state statement status step stop store stream string style sub
  subject suffix sum tab table tag tail target task term test text tile time timeout timer title
  token tone tool top total trace track transform tree tune type unit update upper url use used user
  username value vector version view viewer viewport volume wait watch watcher way week weight width
  window with word work worker world wrap wrapper write writer year zone`),
);

/**
 * Whether two names are one: in another letter case, marked with an underscore, with a typo, or
 * abbreviated. A singular is not its plural.
 */
export function isRespelling(old: string, name: string): boolean {
  const [from, to] = [wordsOf(old), wordsOf(name)];
  const [a, b] = [from.join(''), to.join('')];
  if (a === b) return a !== '';
  if (from.length !== to.length) {
    // A typo may have taken a capital with it, or a short form may stand for two words.
    return isShortForm(a, b) || (Math.min(a.length, b.length) > 7 && isLostLetter(from, to));
  }
  return from.every((word, index) => word === to[index] || isSameWord(word, to[index]!));
}

/** Closure marks an optional parameter with `opt_`. */
function wordsOf(name: string): string[] {
  const words = name.replace(/^opt_/, '').match(/\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{Lo}]+|\d+/gu);
  return (words ?? []).map((word) => word.toLowerCase());
}

/** `offsetX` is not `offset` with a typo: the word that differs must be more than a letter. */
function isLostLetter(from: string[], to: string[]): boolean {
  const isWord = (word: string): boolean => word.length > 1 && !/\d/.test(word);
  return [...from, ...to].every(isWord) && isSameWord(from.join(''), to.join(''));
}

function isSameWord(a: string, b: string): boolean {
  if (isShortForm(a, b)) return true;
  const [one, other] = [singularOf(a), singularOf(b)];
  const arePlural = one !== a && other !== b;
  if (arePlural && isShortForm(one, other)) return true;
  if (/\d/.test(a + b) || (WORDS.has(one) && WORDS.has(other))) return false;
  // `adress` and `clas` end as plurals do, but what they lack is not a plural's ending.
  if ((one === b && !/s$/.test(b)) || (other === a && !/s$/.test(a))) return false;
  if (isTypo(a, b)) return true;
  return arePlural ? isAbbreviation(one, other) : one === a && other === b && isAbbreviation(a, b);
}

function isShortForm(a: string, b: string): boolean {
  return SHORT_FORMS.some((forms) => forms.includes(a) && forms.includes(b));
}

function singularOf(word: string): string {
  const irregular = { children: 'child', indices: 'index', vertices: 'vertex', people: 'person' };
  if (Object.hasOwn(irregular, word)) return irregular[word as keyof typeof irregular];
  return word.replace(/ies$/, 'y').replace(/(?<=ss|x|[cs]h)es$|(?<=.[^isu])s$/, '');
}

function isTypo(a: string, b: string): boolean {
  const length = Math.max(a.length, b.length);
  const distance = editDistance(a, b);
  if (length < 4) return isShortTypo(a, b) || isShortTypo(b, a);
  if (distance > (length < 9 ? 1 : 2)) return false;
  const sorted = (word: string): string => [...word].sort().join('');
  if (sorted(a) === sorted(b)) return true;
  // `encode` and `decode`, or `start` and `restart`, differ at the front.
  if (a[0] !== b[0]) return false;
  // `rotate` and `rotated`, or `publish` and `publisher`, are two words.
  const [short, long] = a.length < b.length ? [a, b] : [b, a];
  if (long.startsWith(short) && /^e?[dr]$/.test(long.slice(short.length))) {
    return WORDS.has(long);
  }
  // A short word with one letter changed is often another word, as in `lamp` and `lump`.
  return a.length !== b.length || length > 5 || WORDS.has(a) !== WORDS.has(b);
}

/** Nearly any three letters are some name, so only a known word counts: `kye` or `ky` for `key`. */
function isShortTypo(typo: string, word: string): boolean {
  if (word.length !== 3 || !WORDS.has(word)) return false;
  return (
    typo === word.replace(/(.)(.)$/, '$2$1') || typo === word.replace(/(?<=.)[aeiou](?=.)/, '')
  );
}

/** `opt` for `option`, or `msg` for `message`. */
function isAbbreviation(a: string, b: string): boolean {
  const [short, long] = a.length < b.length ? [a, b] : [b, a];
  if (short.length < 3 || short.length === long.length || WORDS.has(short)) return false;
  if (long.startsWith(short)) {
    // `publisher` and `lampshade` are words of their own, built on whole words.
    const ending = long.slice(short.length);
    return WORDS.has(long) || !(/^(?:e?[dr]|or|ee|ing|id|list)$/.test(ending) || WORDS.has(ending));
  }
  return /^.[^aeiou]+$/.test(short) && new RegExp(`^${[...short].join('.*')}`).test(long);
}
