describe('lib/rules/validate-jsdoc/leading-underscore-access', () => {
  const { configure } = checker();

  describe('options', () => {
    it('names the values that it takes', () => {
      expect(() => configure({ leadingUnderscoreAccess: 'always' })).to.throw(/accepted values: /);
    });
  });
});
