import { Checker, loadConfig } from '../../lib/index.ts';
import { sandbox } from '../sandbox.ts';

/** Has one problem of check-types and one of check-param-names, in that order. */
export const FAULTY = '/** @param {A B} b */\nfunction f(a) {}\n';

/** A temporary project, and a Checker with the config that is found there. */
export function project(files) {
  const box = sandbox(files);
  const checker = new Checker();
  checker.configure(loadConfig(undefined, box.folder));
  /** The rules that report on FAULTY under that name, each with a `?` if it only warns. */
  const reporting = (name = 'a.js') =>
    checker
      .checkString(FAULTY, box.path(name))
      .getErrorList()
      .map(({ rule, severity }) => rule + (severity === 'warning' ? '?' : ''))
      .join(' ');
  return { ...box, checker, reporting };
}
