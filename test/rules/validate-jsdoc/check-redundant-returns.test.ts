describe('lib/rules/validate-jsdoc/check-redundant-returns', () => {
  const { configure } = checker();

  describe('options', () => {
    it('names the values that it takes', () => {
      expect(() => configure({ checkRedundantReturns: 'always' })).to.throw(/accepted values: /);
    });
  });
});
