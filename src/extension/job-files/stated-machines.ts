import { LIMITS } from '../../core/limits';

/** The number of machines that a file states, where `m = file` would take it and it is not the default. */
export function machinesToOffer(stated: number | undefined): number | undefined {
  return stated !== undefined && stated > 2 && stated <= LIMITS.machines ? stated : undefined;
}
