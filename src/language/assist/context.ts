// What may stand at a token. It reads the tokens before it and no syntax, so it works in half-typed text.
import { ACTIONS } from '../actions';
import { FUNCTIONS } from '../meaning/functions';
import { termNamed, type Parameter, type Term } from '../meaning/vocabulary';
import { isSetting, SETTINGS } from '../settings';
import { bracketStep, isSymbol, type Token } from '../syntax/scanner';

export interface Context {
  /** The setting or argument whose value this is. */
  parameter: Parameter | undefined;
  /** The call whose brackets directly enclose the token. */
  call?: Term;
  /** The call's parameters that are given before the token. */
  given: string[];
  /** Whether an argument of the call may start here. */
  startsArgument: boolean;
  enclosed: boolean;
}

/** The word `name` in the value of `parameter`. */
export function termIn(parameter: Parameter | undefined, name: string): Term | undefined {
  return (
    termNamed(parameter?.values ?? [], name.toLowerCase()) ??
    (parameter?.numeric ? termNamed(FUNCTIONS, name) : undefined)
  );
}

export function contextAt(tokens: Token[], index: number): Context {
  const head = tokens[0].text;
  const stack: Context[] = [
    { parameter: isSetting(head) ? SETTINGS[head] : undefined, given: [], startsArgument: false, enclosed: false },
  ];
  for (let at = 1; at < index; at++) {
    const [token, previous, context] = [tokens[at], tokens[at - 1], stack.at(-1)!];
    const step = bracketStep(token);
    context.startsArgument = false;
    if (step > 0) {
      const named = token.text === '(' && previous.kind === 'name';
      const call = !named ? undefined : at === 1 ? termNamed(ACTIONS, head) : termIn(context.parameter, previous.text);
      const parameter = call ? call.parameters?.[0] : context.parameter;
      stack.push({ parameter, call, given: [], startsArgument: call !== undefined, enclosed: true });
    } else if (step < 0) {
      if (stack.length > 1) stack.pop();
    } else if (context.call) {
      followArguments(context, context.call.parameters ?? [], token, previous);
    }
  }
  return stack.at(-1)!;
}

function followArguments(context: Context, parameters: Parameter[], token: Token, previous: Token): void {
  if (isSymbol(token, '=', ':')) context.parameter = termNamed(parameters, previous.text);
  if (!isSymbol(token, ',')) return;
  context.startsArgument = true;
  if (context.parameter?.many) return;
  if (context.parameter) context.given.push(context.parameter.name);
  context.parameter = undefined;
}

/** `worst(n)`, or the bare name of a word that takes nothing. */
export function signatureOf({ name, parameters }: Term): string {
  if (!parameters) return name;
  return `${name}(${parameters.map((parameter) => (parameter.many ? `${parameter.name}, …` : parameter.name)).join(', ')})`;
}
