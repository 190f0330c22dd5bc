import { isRespelling } from '../../lib/jsdoc/respelling.ts';

const pairs = (text) => text.split(/\s+/).map((pair) => pair.split('/'));

describe('lib/jsdoc/respelling', () => {
  for (const [a, b] of pairs(`volum/volume nme/name lenght/length adress/address colour/color
    fileName/filename file_name/fileName _size/size opt_size/size opts/options cb/callback e/event
    ctx/context maxLen/maxLength dir/directory cmd/command props/properties recieverId/receiverId
    kye/key ulr/url ky/key elem/el evt/e val/v db/database ns/namespace tx/transaction`)) {
    it(`takes ${a} and ${b} for one name`, () => {
      expect([isRespelling(a, b), isRespelling(b, a)]).to.deep.equal([true, true]);
    });
  }

  for (const [a, b] of pairs(`lamp/lamps entry/entries child/children opt/options props/property
    minX/minY x1/x2 offset/offsetX xy/xyz data/date node/mode lamp/lump from/form point/pointer
    encode/decode height/weight publish/publisher file/filename date/dirtyDate a/b n/name _/__
    uri/url to/top it/int pre/per err/evt`)) {
    it(`takes ${a} and ${b} for two`, () => {
      expect([isRespelling(a, b), isRespelling(b, a)]).to.deep.equal([false, false]);
    });
  }
});
