/** The option of the rules that look names up: `true`, or the names to take on trust. */
export const GLOBALS_OPTION = {
  allowedValues: [true],
  schema: {
    type: 'object',
    properties: { globals: { type: 'array', items: { type: 'string' } } },
    additionalProperties: false,
  },
} as const;
