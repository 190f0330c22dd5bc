import assert from 'node:assert/strict';
import { docOf, namesOf, typeOf } from '../jsdoc/read.ts';
import { commentSoup, forAll, typeSoup } from './generate.ts';

/** Asserts that the parts lie in order inside the whole, and gives the text that they leave out. */
function outside(text, whole, parts) {
  let rest = '';
  let at = whole.start;
  for (const { start, end, source } of parts.filter(Boolean)) {
    assert.ok(at <= start && start <= end && end <= whole.end, `${source} is out of place`);
    assert.equal(source, text.slice(start, end));
    rest += text.slice(at, start);
    at = end;
  }
  return rest + text.slice(at, whole.end);
}

const bare = (text) => text.replace(/\n \*|\s/g, '');

describe('properties of the jsdoc module', () => {
  it('loses no text: only margins lie outside the description and the tags', () => {
    forAll(commentSoup, 2000, (text) => {
      const doc = docOf(text);
      assert.match(outside(text, doc, [doc.descriptionPart, ...doc.tags]), /^\/[\s*]*\/$/);
    });
  });

  it('loses no text of a tag: only punctuation lies outside its parts', () => {
    forAll(commentSoup, 2000, (text) => {
      for (const tag of docOf(text).tags) {
        const named = [tag.name, tag.defaultPart];
        const head = tag.typeFollowsName ? [...named, tag.type] : [tag.type, ...named];
        const parts = [tag.idPart, ...head, tag.descriptionPart];
        assert.match(outside(text, tag, parts), /^[\s*{}[\]=`<>]*$/);
      }
    });
  });

  it('finds the same tags whatever the line ends', () => {
    const read = (text) => docOf(text).tags.map(({ id, value }) => [id, value]);
    forAll(commentSoup, 1000, (text) => {
      const lines = text.split(/\r\n|[\n\r\u2028]/);
      for (const end of ['\r\n', '\r']) {
        assert.deepEqual(read(lines.join(end)), read(lines.join('\n')));
      }
    });
  });

  it('gives the names of any type in order, each at its place', () => {
    forAll(typeSoup, 3000, (text) => {
      const type = typeOf(text);
      const names = type ? namesOf(type) : [];
      if (type) outside(`/** @type {${text}} */`, type, names);
      for (const name of names) assert.equal(bare(name.source), bare(name.value));
    });
  });
});
