describe('lib/rules/validate-jsdoc/check-annotations', () => {
  const { configure } = checker();

  describe('options', () => {
    it('names the values that it takes', () => {
      expect(() => configure({ checkAnnotations: 'always' })).to.throw(/accepted values: /);
    });
  });
});
