import type { KeyboardEvent } from 'react';
import type { Typed } from './drafts/kept-draft.js';

/** Enter leads to the next blank, and submits only when there is none. Out of habit it would spend an attempt. */
export function leadToBlank(event: KeyboardEvent<HTMLFormElement>, typed: Typed): void {
  const { key, target, currentTarget: form, nativeEvent } = event;
  if (key !== 'Enter' || nativeEvent.isComposing || !(target instanceof HTMLInputElement)) return;

  const isBlank = (input: HTMLInputElement) => {
    const part = input.closest<HTMLElement>('[data-answer]')?.dataset.answer ?? '';
    return !(input.type === 'text' ? input.value : typed[part])?.trim();
  };
  const inputs = [...form.querySelectorAll('input')];
  const at = inputs.indexOf(target);
  const next = [...inputs.slice(at + 1), ...inputs.slice(0, at + 1)].find(isBlank);
  if (!next) return;
  event.preventDefault();
  next.focus();
}
