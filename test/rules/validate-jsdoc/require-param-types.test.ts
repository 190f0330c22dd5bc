describe('lib/rules/validate-jsdoc/require-param-types', () => {
  const { configure } = checker();

  describe('options', () => {
    it('names the values that it takes', () => {
      expect(() => configure({ requireParamTypes: 'always' })).to.throw(/accepted values: /);
    });
  });
});
