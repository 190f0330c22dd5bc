describe('lib/rules/validate-jsdoc/check-param-names', () => {
  const { configure } = checker();

  describe('options', () => {
    it('names the values that it takes', () => {
      expect(() => configure({ checkParamNames: 'always' })).to.throw(/accepted values: /);
    });
  });
});
