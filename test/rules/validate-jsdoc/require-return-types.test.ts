describe('lib/rules/validate-jsdoc/require-return-types', () => {
  const { configure } = checker();

  describe('options', () => {
    it('names the values that it takes', () => {
      expect(() => configure({ requireReturnTypes: 'always' })).to.throw(/accepted values: /);
    });
  });
});
