describe('lib/rules/validate-jsdoc/require-description-complete-sentence', () => {
  const { configure } = checker();

  describe('options', () => {
    it('names the values that it takes', () => {
      expect(() => configure({ requireDescriptionCompleteSentence: 'always' })).to.throw(
        /accepted values: /,
      );
    });
  });
});
