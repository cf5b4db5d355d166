import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { SettingInForce } from '../../src/results/common';
import { countOf } from '../../src/views/words/numbers';
import { settingWords } from '../../src/views/words/phrases';
import { harmless } from '../../src/views/words/plain';

const ORIGINS: Record<SettingInForce['origin'], string> = {
  cell: '',
  inherited: 'inherited',
  file: 'from the file',
  override: 'preview',
  default: '',
};

const LONGEST_VALUE = 30;

/** `2 - 1e-30` says more than the 63 characters that it comes to. */
function briefly(setting: SettingInForce): SettingInForce {
  return (setting.value?.length ?? 0) > LONGEST_VALUE ? { ...setting, value: null } : setting;
}

/** Those at their default stay folded away until the reader asks. */
export function SettingChips({ settings }: { settings: SettingInForce[] }): VNode {
  const [withDefaults, showDefaults] = useState(false);
  const declared = settings.filter(({ origin }) => origin !== 'default');
  const defaults = settings.filter(({ origin }) => origin === 'default');
  return (
    <ul class="ordinal-settings" aria-label="Settings in force">
      {declared.map(chip)}
      {defaults.length > 0 && (
        <li class="ordinal-defaults">
          <button
            type="button"
            class="ordinal-opener"
            aria-expanded={withDefaults}
            onClick={() => showDefaults(!withDefaults)}
          >
            {countOf(defaults.length, 'default')}
          </button>
        </li>
      )}
      {withDefaults && defaults.map(chip)}
    </ul>
  );
}

function chip(setting: SettingInForce): VNode {
  return (
    <li data-origin={setting.origin}>
      <span class="ordinal-code">{harmless(settingWords(briefly(setting)))}</span>
      {ORIGINS[setting.origin] && <i> {ORIGINS[setting.origin]}</i>}
    </li>
  );
}
