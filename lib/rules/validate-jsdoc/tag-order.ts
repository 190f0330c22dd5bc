/** The usual order of tags: what a thing is, what it takes and gives, who may use it, and notes. */
export const USUAL_TAG_ORDER = `
  summary typeSummary module exports file fileoverview overview import template typedef interface
  record name kind type alias external host callback func function method class constructor
  modifies mixes mixin mixinClass mixinFunction namespace borrows constructs lends implements
  requires desc description classdesc tutorial copyright license internal overload const constant
  final global readonly abstract virtual var member memberof memberof! inner instance inheritdoc
  inheritDoc override hideconstructor param arg argument prop property return returns async
  generator default defaultvalue enum augments extends throws exception yield yields event fires
  emits listens this satisfies static private protected public access package * see example
  closurePrimitive customElement expose hidden idGenerator meaning ngInject owner wizaction define
  dict export externs implicitCast noalias nocollapse nocompile noinline nosideeffects polymer
  polymerBehavior preserve struct suppress unrestricted category ignore author version variation
  since deprecated todo`;
