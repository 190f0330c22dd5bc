import { scriptAt } from '../../lib/project/direct-imports.ts';
import { sandbox } from '../sandbox.ts';

describe('project/direct-imports', () => {
  it('finds no script, and does not throw, where one has gone since it was seen', () => {
    const { path } = sandbox({ 'bell.js': '' });
    expect(scriptAt(path('bell.js'), () => true)).to.equal(path('bell.js'));
    expect(scriptAt(path('gong.js'), () => true)).to.be.undefined;
  });
});
