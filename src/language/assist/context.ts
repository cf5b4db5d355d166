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

const FORMULA: Parameter = { name: 'formula', doc: 'A number.', numeric: true };

/** The word `name` in the value of `parameter`. */
export function termIn(parameter: Parameter | undefined, name: string): Term | undefined {
  return (
    termNamed(parameter?.values ?? [], name.toLowerCase()) ??
    (parameter?.numeric ? termNamed(FUNCTIONS, name) : undefined)
  );
}

/** Any other line is a variable's declaration, or a formula. */
function parameterOfHead(head: string): Parameter | undefined {
  if (isSetting(head)) return SETTINGS[head];
  return termNamed(ACTIONS, head) ? undefined : FORMULA;
}

export function contextAt(tokens: Token[], index: number): Context {
  const head = tokens[0].text;
  const stack: Context[] = [{ parameter: parameterOfHead(head), given: [], startsArgument: false, enclosed: false }];
  for (let at = 1; at < index; at++) {
    const token = tokens[at];
    const previous = tokens[at - 1];
    const context = stack.at(-1)!;
    const step = bracketStep(token);
    context.startsArgument = false;
    if (step > 0) {
      const isCall = token.text === '(' && previous.kind === 'name';
      const action = at === 1 ? termNamed(ACTIONS, head) : undefined;
      const call = isCall ? (action ?? termIn(context.parameter, previous.text)) : undefined;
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
  if (isSymbol(token, '=', ':')) {
    const variableAxis = context.call?.name === 'sweep' ? FORMULA : undefined;
    context.parameter = termNamed(parameters, previous.text) ?? variableAxis;
  }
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
