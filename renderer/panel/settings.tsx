import type { VNode } from 'preact';
import type { SettingInForce } from '../../src/results/common';
import { settingWords } from '../../src/views/words/phrases';
import { harmless } from '../../src/views/words/plain';

const ORIGINS: Record<SettingInForce['origin'], string> = {
  cell: '',
  inherited: 'inherited',
  file: 'from the file',
  override: 'preview',
  default: 'default',
};

const LONGEST_VALUE = 30;

/** `2 - 1e-30` says more than the 63 characters that it comes to. */
function briefly(setting: SettingInForce): SettingInForce {
  return (setting.value?.length ?? 0) > LONGEST_VALUE ? { ...setting, value: null } : setting;
}

export function Settings({ settings }: { settings: SettingInForce[] }): VNode {
  return (
    <ul class="ordinal-settings" aria-label="Settings in force">
      {settings.map((setting) => (
        <li data-origin={setting.origin}>
          <span class="ordinal-code">{harmless(settingWords(briefly(setting)))}</span>
          {ORIGINS[setting.origin] && <i> {ORIGINS[setting.origin]}</i>}
        </li>
      ))}
    </ul>
  );
}
