describe('lib/rules/validate-jsdoc/check-redundant-params', () => {
  const { configure } = checker();

  describe('options', () => {
    it('names the values that it takes', () => {
      expect(() => configure({ checkRedundantParams: 'always' })).to.throw(/accepted values: /);
    });
  });
});
