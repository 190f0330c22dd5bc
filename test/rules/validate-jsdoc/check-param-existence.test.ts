describe('lib/rules/validate-jsdoc/check-param-existence', () => {
  const { configure } = checker();

  describe('options', () => {
    it('names the values that it takes', () => {
      expect(() => configure({ checkParamExistence: 'always' })).to.throw(/accepted values: /);
    });
  });
});
