describe('lib/rules/validate-jsdoc/check-types', () => {
  const { configure } = checker();

  describe('options', () => {
    it('names the values that it takes', () => {
      expect(() => configure({ checkTypes: 'always' })).to.throw(/accepted values: /);
    });
  });
});
