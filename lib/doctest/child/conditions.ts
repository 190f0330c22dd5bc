/**
 * Notes when code consults the clock, chance, the time zone or the locale, and lets a run be
 * repeated with another of each.
 * @module
 */
import crypto from 'node:crypto';
import { syncBuiltinESMExports } from 'node:module';
import type { Conditions, Influence } from '../protocol.ts';
import { intercept } from './intercept.ts';

/** What has been consulted since this was last emptied. */
export const influences = new Set<Influence>();

/** Those other than English that code has asked for. Their data changes between releases of Node. */
export const foreignLocales = new Set<string>();

let conditions: Conditions = {};

export function setConditions(next: Conditions): void {
  conditions = next;
  const { zone = 'UTC' } = next;
  // Node reads the zone's data anew at each assignment.
  if (process.env.TZ !== zone) process.env.TZ = zone;
}

export function watchInfluences(): void {
  setConditions({});
  watchClock();
  watchLocale();
  note('chance', Math, ['random']);
  note('chance', crypto, ['randomBytes', 'randomFillSync', 'randomInt', 'randomUUID']);
  note('chance', Object.getPrototypeOf(crypto.webcrypto) as object, [
    'getRandomValues',
    'randomUUID',
  ]);
  note('clock', Object.getPrototypeOf(performance) as object, ['now']);
  note('zone', Date, ['parse']);
  note('zone', Intl, ['DateTimeFormat']);
  syncBuiltinESMExports();
}

function note(influence: Influence, owner: object, names: readonly string[]): void {
  for (const name of names) {
    intercept(owner, name, (args, proceed) => {
      influences.add(influence);
      return proceed(args);
    });
  }
}

function watchClock(): void {
  intercept(Date, 'now', (args, proceed) => {
    influences.add('clock');
    return (proceed(args) as number) + Math.round(conditions.clock ?? 0);
  });
  intercept(globalThis, 'Date', (args, proceed) => {
    influences.add('zone');
    return proceed(args.length === 0 ? [Date.now()] : args);
  });
}

function watchLocale(): void {
  const withDefault = (owner: object, name: string, position: number): void =>
    intercept(owner, name, (args, proceed) => {
      const [locale = 'default'] = [args[position] ?? []].flat() as (string | Intl.Locale)[];
      if (locale !== 'default') {
        if (!/^en\b/.test(String(locale))) foreignLocales.add(String(locale));
        return proceed(args);
      }
      influences.add('locale');
      return proceed(
        conditions.locale ? Object.assign(args, { [position]: conditions.locale }) : args,
      );
    });

  for (const name of Object.getOwnPropertyNames(Intl)) {
    if ('supportedLocalesOf' in Object(Reflect.get(Intl, name))) withDefault(Intl, name, 0);
  }
  for (const { prototype } of [BigInt, Date, Number, String]) {
    for (const name of Object.getOwnPropertyNames(prototype)) {
      if (name.startsWith('toLocale')) withDefault(prototype, name, 0);
    }
  }
  withDefault(String.prototype, 'localeCompare', 1);
}
