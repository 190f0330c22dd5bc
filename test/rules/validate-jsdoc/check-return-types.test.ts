describe('lib/rules/validate-jsdoc/check-return-types', () => {
  const { configure } = checker();

  describe('options', () => {
    it('names the values that it takes', () => {
      expect(() => configure({ checkReturnTypes: 'always' })).to.throw(/accepted values: /);
    });
  });
});
