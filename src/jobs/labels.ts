// Labels that mark a row as being about the jobs, rather than one of them.
import { isDigit } from './text';

const TOTAL = new RegExp(
  '^[\\s*_]*(?:(?:grand |sub[ -]?|sous-)?totals?(?: (?:time|size|duration|work|général|general|geral))?' +
    '|totale(?: complessivo| generale)?|(?:eind)?totaal|totalt|(?:gesamt|zwischen)?summe|(?:ins)?gesamt|gesamtergebnis' +
    '|razem|celkem|összesen|yhteensä|toplam|итого|всего|общий итог|[合总]计|[合總総]計|합계|[σ∑])' +
    '[\\s*_:=]*(?:\\([^()]*\\)[\\s:]*)?$',
  'i',
);

/** These could be the names of jobs, so the value must bear the label out. */
const STATISTICS = {
  sum: 'sum\\b.*|.*\\btotal\\b.*|.+ ergebnis|all|overall|summ?a|som|somm?[ae]',
  mean: 'mean|average|avg|mittelwert|durchschnitt|moyenne|promedio|m[eé]dia|medel|gemiddelde|średnia|среднее|平均值?',
  median: 'm[eé]dian[ae]?',
  deviation: 'sd|std|st(?:andar)?d?\\W* ?dev(?:iation)?(?:\\.[sp])?|standardabweichung|écart.type',
  max: 'max(?:imum)?',
  min: 'min(?:imum)?',
  count: 'count|anzahl|n',
};
export type Statistic = keyof typeof STATISTICS;
const STATISTIC = new RegExp(`^[*_]*(?:(${Object.values(STATISTICS).join(')|(')}))[\\s*_:=.]*$`, 'i');

/** Most names of jobs in bulk end in a digit, and are spared the patterns. */
function mayBeLabel(label: string): boolean {
  return label.length < 40 && label !== '' && !isDigit(label.charCodeAt(label.length - 1));
}

export function isTotalLabel(label: string): boolean {
  return mayBeLabel(label) && TOTAL.test(label);
}

export function statisticOf(label: string): Statistic | undefined {
  const match = mayBeLabel(label) ? STATISTIC.exec(label) : null;
  return match ? (Object.keys(STATISTICS) as Statistic[]).find((_, at) => match[at + 1]) : undefined;
}

const PREAMBLE = {
  jobs: /^(?:n|count|(?:n|num|number of|no\. of|#)?[ _]?(?:jobs|tasks|items))$/i,
  machines: /^(?:m|(?:n|num|number of|no\. of|#)?[ _]?(?:machines|processors))$/i,
  other: /^(?:s|p|speed|capacity|seed|version|year|job|task|instance|run|problem)$/i,
};

/** What a row above the jobs may give. `other` is a setting, a title with a number, or a header above years. */
export function preambleOf(label: string): keyof typeof PREAMBLE | undefined {
  return (['jobs', 'machines', 'other'] as const).find((kind) => PREAMBLE[kind].test(label));
}
