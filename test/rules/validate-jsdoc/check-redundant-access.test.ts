describe('lib/rules/validate-jsdoc/check-redundant-access', () => {
  const { configure } = checker();

  describe('options', () => {
    it('names the values that it takes', () => {
      expect(() => configure({ checkRedundantAccess: 'always' })).to.throw(/accepted values: /);
    });
  });
});
