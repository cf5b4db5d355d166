export const EVALUATE_COMMAND = 'ordinal.evaluate';
export const EVALUATE_TITLE = 'Evaluate ordinal schedule';
