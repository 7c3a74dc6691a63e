/** Bounds on a problem file, all well above real use. The models bound their own parts and work. */
export const LIMITS = {
  fileBytes: 256 * 1024,
  nesting: 32,
  /** Keys and values once aliases are expanded. */
  values: 50_000,
  parameters: 200,
  choices: 1000,
  gridValues: 1_000_000,
  conditions: 100,
  answers: 100,
  examples: 100,
  textCharacters: 20_000,
} as const;
