export default function deprecatedSaysInstead(node, tag, err) {
  if (!/\{@link |\b(?:use|no replacement)\b/i.test(tag.value)) {
    err('Say what to use instead, or that there is no replacement');
  }
}
deprecatedSaysInstead.summary = '`@deprecated` says what to use instead.';
deprecatedSaysInstead.tags = ['deprecated'];
deprecatedSaysInstead.options = { deprecatedSaysInstead: { allowedValues: [true] } };
