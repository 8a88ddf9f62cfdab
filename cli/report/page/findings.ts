// The dialog that lists findings. It draws one page of them at a time, so any number is quick.

import type { PageData, PageFinding } from '../page-data.js';
import { byId, element } from './dom.js';

const PAGE_SIZE = 100;

/** Positions in `PageData`. What is left out is not narrowed. */
export interface Choice {
  readonly api: number | undefined;
  readonly rule: number | undefined;
}

function rowOf({ rules, files }: PageData, finding: PageFinding): Element {
  const [api, rule, file, line, message, fix, isBaselined] = finding;
  const { id = '', severity = '' } = rules[rule] ?? {};
  const mark = isBaselined ? [' ', element('span', 'badge hint', 'baselined')] : [];
  const opener = element('button', '', id);
  Object.assign(opener.dataset, { api, rule });
  return element(
    'tr',
    '',
    element('td', 'rule', opener, ' ', element('span', `badge ${severity}`, severity)),
    element('td', 'place', `${files[file] ?? ''}:${line}`),
    element('td', 'message', message, ...mark),
    element('td', 'level', fix),
  );
}

function headingOf({ apis, rules }: PageData, { api, rule }: Choice): string {
  const what = rules[rule ?? -1]?.id ?? 'All findings';
  const where = apis[api ?? -1];
  return where === undefined ? what : `${what} in ${where}`;
}

function statusOf(start: number, total: number): string {
  const figure = (count: number): string => count.toLocaleString('en');
  const end = Math.min(start + PAGE_SIZE, total);
  return total === 0 ? 'No findings' : `${figure(start + 1)} to ${figure(end)} of ${figure(total)}`;
}

/** Gives the function that opens it. */
export function findingsDialog(data: PageData): (choice: Choice) => void {
  const dialog = byId('findings', HTMLDialogElement);
  const filter = byId('filter', HTMLInputElement);
  const onlyNew = byId('only-new', HTMLInputElement);
  const previous = byId('previous', HTMLButtonElement);
  const next = byId('next', HTMLButtonElement);
  let chosen: readonly PageFinding[] = [];
  let matching = chosen;
  let start = 0;

  const isStart = (index: number): boolean => index >= 0 && index < matching.length;
  const showFrom = (index: number): void => {
    start = index;
    const rows = matching.slice(start, start + PAGE_SIZE).map((finding) => rowOf(data, finding));
    byId('rows', HTMLElement).replaceChildren(...rows);
    byId('status', HTMLElement).textContent = statusOf(start, matching.length);
    // Not `disabled`, which would drop the keyboard's focus on the last page.
    previous.setAttribute('aria-disabled', String(!isStart(start - PAGE_SIZE)));
    next.setAttribute('aria-disabled', String(!isStart(start + PAGE_SIZE)));
    dialog.scrollTop = 0;
  };
  const applyFilter = (): void => {
    const words = filter.value.toLowerCase().split(' ').filter(Boolean);
    matching = chosen.filter(([, rule, file, line, message, , isBaselined]) => {
      if (onlyNew.checked && isBaselined) return false;
      const text = `${data.rules[rule]?.id ?? ''} ${data.files[file] ?? ''}:${line} ${message}`;
      return words.every((word) => text.toLowerCase().includes(word));
    });
    showFrom(0);
  };
  const turnBy = (offset: number) => (): void => {
    if (isStart(start + offset)) showFrom(start + offset);
  };

  filter.addEventListener('input', applyFilter);
  onlyNew.addEventListener('change', applyFilter);
  previous.addEventListener('click', turnBy(-PAGE_SIZE));
  next.addEventListener('click', turnBy(PAGE_SIZE));

  return (choice) => {
    chosen = data.findings.filter(
      ([api, rule]) => api === (choice.api ?? api) && rule === (choice.rule ?? rule),
    );
    const explanation =
      choice.rule === undefined
        ? ''
        : byId(`rule-${choice.rule}`, HTMLTemplateElement).content.cloneNode(true);
    byId('explanation', HTMLElement).replaceChildren(explanation);
    byId('findings-heading', HTMLElement).textContent = headingOf(data, choice);
    filter.value = '';
    // A rule's name in the list leads to its explanation, and is gone once the list is drawn.
    if (dialog.open) byId('close', HTMLButtonElement).focus();
    else dialog.showModal();
    applyFilter();
  };
}
