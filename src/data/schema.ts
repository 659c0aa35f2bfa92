import * as z from 'zod/mini';
import { InputError } from '../support/input-error.js';
import { unknownName } from '../support/names.js';
import { quote } from '../support/wording.js';
import type { YamlDocument, YamlPath } from './yaml.js';

type Issue = z.core.$ZodRawIssue;
/** A finished issue. Its message is what was expected there, or for an unknown key the whole complaint. */
type Fault = z.core.$ZodIssue;

const TYPE_NAMES: Readonly<Record<string, string>> = {
  string: 'text',
  number: 'a number',
  int: 'a whole number',
  boolean: 'true or false',
  array: 'a list, such as [a, b]',
  tuple: 'a list, such as [a, b]',
  object: 'a map of "key: value" entries',
  record: 'a map of "name: value" entries',
};

function expectation(issue: Issue): string {
  switch (issue.code) {
    case 'unrecognized_keys': {
      const { shape } = (issue.inst as z.core.$ZodObject)._zod.def;
      return unknownName('key', issue.keys[0], Object.keys(shape)).message;
    }
    case 'invalid_type':
      return TYPE_NAMES[issue.expected] ?? issue.expected;
    case 'invalid_value':
      return `one of ${issue.values.join(', ')}`;
    case 'too_small':
      return `at least ${issue.minimum}${issue.origin === 'number' ? '' : ' long'}`;
    case 'too_big':
      return `at most ${issue.maximum}${issue.origin === 'number' ? '' : ' long'}`;
    default:
      return 'of another form';
  }
}

/** Of a union, the fault in the branch that has the value's own type. */
function innermost(fault: Fault): Fault {
  if (fault.code !== 'invalid_union') return fault;
  const inner = fault.errors
    .map(([first]) => innermost(first))
    .find(({ code, path }) => path.length > 0 || code === 'unrecognized_keys');
  return inner ? { ...inner, path: [...fault.path, ...inner.path] } : fault;
}

function describeValue(root: unknown, path: YamlPath): string {
  const value = path.reduce((node, step) => (node as Record<PropertyKey, unknown> | undefined)?.[step], root);
  if (value === undefined) return 'missing';
  if (value === null) return 'empty';
  if (typeof value === 'string') return quote(value);
  return typeof value === 'object' ? quote(JSON.stringify(value).replaceAll('"', '')).slice(1, -1) : String(value);
}

function describePath(path: YamlPath): string {
  const steps = path.map((step) => (typeof step === 'number' ? `[${step}]` : `.${String(step)}`));
  return steps.join('').replace(/^\./, '') || 'the file';
}

/**
 * The document's value, if it fits the schema. Otherwise an InputError with the line and, for a misspelt key, the
 * nearest one. A schema's own error text completes the sentence "it must be …".
 */
export function checkDocument<Schema extends z.core.$ZodType>(
  schema: Schema,
  document: YamlDocument,
): z.output<Schema> {
  const result = z.safeParse(schema, document.value, { error: expectation });
  if (result.success) return result.data;
  const faults = result.error.issues.map(innermost);
  const fault = faults.find(({ code }) => code === 'unrecognized_keys') ?? faults[0];
  const { name: file } = document;
  if (fault.code === 'unrecognized_keys') {
    throw new InputError(fault.message, { file, line: document.lineOf([...fault.path, fault.keys[0]]) });
  }
  const found = describeValue(document.value, fault.path);
  const message = `${describePath(fault.path)} is ${found}, but it must be ${fault.message}.`;
  throw new InputError(message, { file, line: document.lineOf(fault.path) });
}
