describe('lib/rules/validate-jsdoc/require-param-description', () => {
  const { configure } = checker();

  describe('options', () => {
    it('names the values that it takes', () => {
      expect(() => configure({ requireParamDescription: 'always' })).to.throw(/accepted values: /);
    });
  });
});
