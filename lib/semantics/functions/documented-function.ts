import type { DocComment } from '../../jsdoc.ts';
import { dottedName } from '../../jsdoc/types/values.ts';
import { valueIn, withoutCasts } from '../../source/holders.ts';
import { attachmentOf } from '../../source/js-file.ts';
import { memo } from '../../source/memo.ts';
import { isFunction, linkChildren } from '../../source/nodes.ts';
import { describeFunction, FunctionInfo } from './function-info.ts';

/** Calls that give a function, or a component, with the parameters of the one that they are given. */
const WRAPPERS =
  /^(?:forwardRef|memo|observer|defineComponent|useCallback|useEvent|useEffectEvent|useEventCallback|cache|debounce|throttle|memoize|memoizeOne|once|action|deprecate)$/;

/** The function that a comment documents: the one below it, or the one inside a wrapper call there. */
export function documentedFunction(doc: DocComment): FunctionInfo | null {
  const last = attachmentOf(doc).nodes.at(-1);
  return isFunction(last) ? describeFunction(last) : wrappedFunction(doc);
}

const wrappedFunction = memo((doc: DocComment): FunctionInfo | null => {
  const last = attachmentOf(doc).nodes.at(-1);
  const call = last && valueIn(last);
  let inner = call;
  while (
    inner?.type === 'CallExpression' &&
    WRAPPERS.test(dottedName(inner.callee)?.split('.').at(-1) ?? '')
  ) {
    linkChildren(inner);
    inner = withoutCasts(inner.arguments[0]);
  }
  return isFunction(inner) && inner !== call && !inner.jsdoc
    ? new FunctionInfo(inner, doc, call)
    : null;
});
