describe('lib/rules/validate-jsdoc/disallow-newline-after-description', () => {
  const { configure } = checker();

  describe('options', () => {
    it('names the values that it takes', () => {
      expect(() => configure({ disallowNewlineAfterDescription: 'always' })).to.throw(
        /accepted values: /,
      );
    });
  });
});
