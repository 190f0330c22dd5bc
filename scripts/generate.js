// Rewrites every generated file. Run it with `npm run generate`. A test fails when one is stale.
import fs from 'node:fs';
import { configSchema, SCHEMA } from './config-schema.js';
import { configTypes, TYPES } from './config-types.js';
import { DATA, platformTypes } from './platform-types.js';
import { PAGE, withPluginTable } from './plugin-table.js';
import { INDEX, ruleIndex } from './rule-index.js';

fs.writeFileSync(SCHEMA, configSchema());
fs.writeFileSync(TYPES, configTypes());
fs.writeFileSync(DATA, platformTypes());
fs.writeFileSync(PAGE, withPluginTable(fs.readFileSync(PAGE, 'utf8')));
fs.writeFileSync(INDEX, ruleIndex());
