describe('lib/rules/validate-jsdoc/require-return-description', () => {
  const { configure } = checker();

  describe('options', () => {
    it('names the values that it takes', () => {
      expect(() => configure({ requireReturnDescription: 'always' })).to.throw(/accepted values: /);
    });
  });
});
