// Reading JSON and TOML values, whose shape nothing guarantees.

/** Whether a value is an object with keys. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** The value if it is a string, and otherwise "". */
export function textOf(value: unknown): string {
  return typeof value === 'string' ? value : '';
}

/** The items of a list, each as `textOf` returns it. Empty if the value is not a list. */
export function textsOf(value: unknown): string[] {
  return Array.isArray(value) ? value.map(textOf) : [];
}

/** The objects in a list. Empty if the value is not a list. */
export function recordsOf(value: unknown): Record<string, unknown>[] {
  return Array.isArray(value) ? value.filter(isRecord) : [];
}
