import { createRequire } from 'node:module';

/** Types that the compilers know, and that are no value at run time. */
const TYPE_ONLY = `any array bigint boolean function never null number object string symbol this undefined
  unknown void AllowSharedBufferSource Arguments ArrayBufferLike ArrayBufferView ArrayLike AsyncDisposable
  AsyncGenerator AsyncIterable AsyncIterableIterator AsyncIterator AsyncIteratorIterable Awaited BlobPart
  BufferEncoding BufferSource CallableFunction Capitalize ChildNode ConcatArray ConstructorParameters
  Disposable DOMHighResTimeStamp EventListener EventListenerObject EventListenerOrEventListenerObject
  Exclude Extract FormDataEntryValue Generator GeneratorFunction HTMLCollectionOf HTMLElementTagNameMap
  IArguments IArrayLike IDBValidKey IIterableResult ImageBitmapSource ImportAttributes ImportMeta InstanceType
  IObject Iterable IterableIterator IteratorIterable IteratorObject IteratorResult ITemplateArray IThenable
  JSX Keyframe Lowercase NewableFunction NodeJS NodeListOf NodeModule NodeRequire NoInfer NonNullable Omit
  OmitThisParameter Parameters ParentNode Partial Pick PromiseFulfilledResult PromiseLike
  PromiseRejectedResult PromiseSettledResult PropertyDescriptor PropertyDescriptorMap PropertyKey
  ProxyHandler Readonly ReadonlyArray ReadonlyMap ReadonlySet Record RegExpExecArray RegExpMatchArray
  Required ReturnType TemplateStringsArray TexImageSource Thenable ThisParameterType ThisType Transferable
  TypedArray Uncapitalize Uppercase WeakKey`;

/** How the web's standards name their dictionaries and enumerations: `RequestInit`, `GLenum`. */
const WEB_TYPE =
  /^(?:GL[a-z]+\d*|(?:Canvas|GPU|IDB|RTC|WebGL|XR)[A-Z]\w+|(?:AddEventListener|Body|Headers|Position|ScrollIntoView|ScrollTo)(?:Init|Options)|Request(?:Cache|Credentials|Info|Mode|Priority|Redirect))$/;
/** What they declare beside a class: `DateConstructor`, `MapIterator`. */
const COMPANION = /(?:Callback|Constructor|EventMap|Init|Iterator|Options|Type)$/;

let globals: Set<string> | undefined;

/** Whether the language, a browser or Node declares this value or type. */
export function isGlobal(name: string): boolean {
  if (!globals) {
    const lists = createRequire(import.meta.url)('globals') as Record<string, object>;
    const hosts = ['builtin', 'browser', 'worker', 'serviceworker', 'node'];
    globals = new Set([
      ...hosts.flatMap((host) => Object.keys(lists[host]!)),
      ...TYPE_ONLY.split(/\s+/),
    ]);
  }
  return globals.has(name) || globals.has(name.replace(COMPANION, '')) || WEB_TYPE.test(name);
}
