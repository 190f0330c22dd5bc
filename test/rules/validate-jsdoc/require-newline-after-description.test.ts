describe('lib/rules/validate-jsdoc/require-newline-after-description', () => {
  const { configure } = checker();

  describe('options', () => {
    it('names the values that it takes', () => {
      expect(() => configure({ requireNewlineAfterDescription: 'always' })).to.throw(
        /accepted values: /,
      );
    });
  });
});
