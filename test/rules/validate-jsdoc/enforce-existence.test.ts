describe('lib/rules/validate-jsdoc/enforce-existence', () => {
  const { configure } = checker();

  describe('options', () => {
    it('names the values that it takes', () => {
      expect(() => configure({ enforceExistence: 'always' })).to.throw(/accepted values: /);
    });
  });
});
