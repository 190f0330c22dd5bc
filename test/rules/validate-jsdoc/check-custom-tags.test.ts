const owner = (declaration) => ({ checkCustomTags: { owner: declaration } });

describe('lib/rules/validate-jsdoc/check-custom-tags', () => {
  const { configure, cases } = checker();

  describe('options', () => {
    it('refuses an unknown key, scope or pattern', () => {
      expect(() => configure(owner({ repeats: true }))).to.throw(/did you mean `repeat`/);
      expect(() => configure(owner({ requiredOn: ['clas'] }))).to.throw(/did you mean `class`/);
      expect(() => configure(owner({ pattern: '(' }))).to.throw(/Invalid regular expression/);
      expect(() => configure({ checkCustomTags: { '@owner': {} } })).to.throw(/without its `@`/);
    });
  });

  describe('behaviour', () => {
    cases(
      [
        [{}, '@owner {T} a b', 0],
        [{ type: true }, '@owner a', /needs a type/],
        [{ type: false }, '@owner {T}', /takes no type/],
        [{ name: true }, '@owner {T}', /needs a name/],
        [{ name: true, text: true }, '@owner a', /needs text/],
        [{ name: true, text: false }, '@owner a b', /takes no text/],
        [{ name: false }, '@owner a b', 0],
        [{ name: true, values: ['web'] }, '@owner web Ask them.', 0],
        [{ values: ['web', 'data'] }, '@owner dta', /did you mean `data`/],
        [{ pattern: '^#\\w+$' }, '@owner web', /does not match/],
        [{ repeat: false }, '@owner a\n * @owner b', /only once/],
      ].map(([declaration, tag, message]) => ({
        it: `${JSON.stringify(declaration)} on ${JSON.stringify(tag)}`,
        rules: owner(declaration),
        code: `/** ${tag} */`,
        errors: message && [{ message }],
      })),
    );
    cases([
      {
        it: 'is required in the comments of its scopes',
        rules: owner({ requiredOn: ['class'] }),
        code: '/** A. */ export class A {}\n/** @owner a */ class B {}\n/** C. */ function c() {}',
        errors: [{ line: 1 }],
      },
      {
        it: 'is required once in a file',
        rules: owner({ requiredOn: ['file'] }),
        code: '/** A. */ a;',
        errors: 1,
      },
      {
        it: 'is known to checkAnnotations',
        rules: { ...owner({}), checkAnnotations: 'jsdoc3' },
        code: '/**\n * @owner a\n * @other\n */',
        errors: [{ line: 3 }],
      },
    ]);
  });

  describe('locations', () => {
    cases([
      {
        it: 'points at the value',
        rules: owner({ values: ['a'] }),
        code: '/** @owner b */',
        errors: [{ column: 11 }],
      },
    ]);
  });
});
