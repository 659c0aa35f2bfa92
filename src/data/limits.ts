/** What a file may hold. Beyond these it is refused at once; below them, reading is linear in its size. */
export const LIMITS = {
  bytes: 50_000_000,
  rows: 100_000,
  /** Rows times columns, the file-wide values counted as columns. */
  cells: 10_000_000,
  /** Characters in one line of a table. */
  lineLength: 100_000,
  covarianceRows: 2000,
  /** The YAML parser needs about a hundred times a file's size in memory. */
  yamlBytes: 10_000_000,
  yamlDepth: 32,
  /** Values that aliases may add to a YAML document. */
  yamlAliasedValues: 100_000,
  /** Characters in a `derive` expression. */
  expressionLength: 1000,
} as const;
