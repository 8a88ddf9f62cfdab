// The script of the HTML report.

import type { PageData } from '../page-data.js';
import { byId } from './dom.js';
import { findingsDialog } from './findings.js';
import { navigateByKeys } from './grid.js';

const showFindings = findingsDialog(JSON.parse(byId('data', HTMLScriptElement).text) as PageData);
const position = (text: string | undefined): number | undefined =>
  text === undefined ? undefined : Number(text);

navigateByKeys(byId('grid', HTMLTableElement));
document.addEventListener('click', ({ target }) => {
  const button = target instanceof Element && target.closest<HTMLElement>('[data-api],[data-rule]');
  if (button)
    showFindings({ api: position(button.dataset.api), rule: position(button.dataset.rule) });
});
