// The HTML report in real headless Chromium.

import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { countsOf, findingsOf, ruleRowsOf } from '../../cli/report/counts.js';
import { asHtml } from '../../cli/report/formats/html.js';
import { launchChromium } from '../../scripts/chromium.js';
import { hasChromium } from '../support/chromium.js';
import { misnamed, writeFiles } from '../support/documents.js';
import { apiWithFields, FIELDS, project, report, RULESET } from './project.js';

describe.skipIf(!hasChromium)('the HTML report', () => {
  let browser;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser?.close());

  /** Every page must load nothing but itself, and log no error. */
  async function open(folder) {
    const page = await browser.newPage();
    const url = pathToFileURL(join(folder, 'report.html')).href;
    const events = [];
    page.on('request', (request) => events.push(request.url()));
    page.on('console', (message) => events.push(message.text()));
    page.on('pageerror', (error) => events.push(error.message));
    onTestFinished(async () => {
      await page.close();
      expect(events).toEqual([url]);
    });
    await page.goto(url);
    return page;
  }

  function openReport(files) {
    const folder = project(files);
    expect(report(folder, '-o', 'report.html', 'apis/*').stderr).toBe('');
    return open(folder);
  }

  const press = async (page, ...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  const focused = (page) =>
    page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.textContent);
  const status = (page) => page.getByRole('status').textContent();

  it("leads by keyboard from the grid to a finding's line and its rule's reason", async () => {
    const page = await openReport({
      'apis/a.yaml': apiWithFields(FIELDS),
      'apis/b.yaml': apiWithFields({ Is_Sent: FIELDS.Is_Sent }),
    });
    await press(page, 'Tab', 'Tab', 'Tab', 'Tab');
    expect(await focused(page)).toBe('apis/a.yaml');
    await press(page, 'ArrowDown', 'ArrowRight', 'ArrowRight');
    expect(await focused(page)).toBe('1 error of DEF-002 in apis/b.yaml');

    await press(page, 'Enter');
    const text = await page.getByRole('dialog', { name: 'DEF-002 in apis/b.yaml' }).innerText();
    expect(text).toMatch(/apis\/b\.yaml:9\s+Rename "Is_Sent" to "isSent".*\s+unsafe/);
    expect(text).toContain('One casing lets clients predict every name.');

    await press(page, 'Escape');
    expect(await focused(page)).toBe('1 error of DEF-002 in apis/b.yaml');
    await press(page, 'Control+Home', 'End');
    expect(await focused(page)).toBe('DEF-012');
    await press(page, 'Tab');
    expect(await page.locator('#rules :focus').count()).toBe(1);
  });

  it("draws bars to scale, and pages and filters a rule's findings", async () => {
    const accepted = {
      'apis/a.yaml': { 'DEF-002': ['#/components/schemas/Payment/properties/Bad_7'] },
    };
    const page = await openReport({
      'accepted.json': JSON.stringify({ formatVersion: 1, apis: accepted }),
      'apis/a.yaml': apiWithFields(
        {
          ...misnamed(150).properties,
          ...Object.fromEntries(Array.from({ length: 150 }, (_, n) => [`flag${n}`, FIELDS.final])),
        },
        { 'x-field-standards': { baseline: '../accepted.json' } },
      ),
    });
    const row = (id) => page.locator('#rules tr', { hasText: id });
    const width = async (id) => (await row(id).locator('.bar').boundingBox()).width;
    expect((await width('DEF-002')) / (await width('DEF-008'))).toBeCloseTo(0.5);

    await row('DEF-002').getByRole('button').click();
    expect(await status(page)).toBe('1 to 100 of 150');
    await page.getByRole('button', { name: 'Next' }).focus();
    await press(page, 'Enter', 'Enter');
    expect([await status(page), await focused(page)]).toEqual(['101 to 150 of 150', 'Next']);
    await page.getByLabel('Filter').fill('bad_7');
    expect(await status(page)).toBe('1 to 11 of 11');
    await page.getByLabel('Hide baselined').check();
    expect(await status(page)).toBe('1 to 10 of 10');
  });

  it("shows the document's text as text", async () => {
    const text = '</script><img src=x><!--';
    const echo = { message: '{{value}}', given: '$.info.title', then: { function: 'falsy' } };
    const page = await openReport({
      '.spectral.yaml': { extends: [RULESET], rules: { echo } },
      'apis/"><img>.yaml': apiWithFields({ [text]: FIELDS.urgent }, { info: { title: text } }),
      'apis/b.yaml': apiWithFields({ payer: { $ref: '#/<img>' } }),
    });
    expect(await page.locator('#grid').innerText()).toContain(text);
    expect(await page.locator('#unread').innerText()).toContain('<img>');
    await page.getByRole('button', { name: 'apis/"><img>.yaml', exact: true }).click();
    expect(await page.getByRole('dialog').innerText()).toContain(`"${text}"`);
    await page.getByRole('dialog').getByRole('button', { name: 'echo' }).click();
    expect(await page.locator('#rows .message').allInnerTexts()).toEqual([text]);
    expect(await focused(page)).toBe('Close');
    expect(await page.locator('img').count()).toBe(0);
  });

  it('stays quick with 100 APIs and 50,000 findings', async () => {
    const times = (length, make) => Array.from({ length }, (_, index) => make(index));
    const rules = times(60, (n) => ({ id: `RULE-${n}`, severity: 'error', description: 'Text.' }));
    const apis = times(100, (n) => {
      const file = `apis/${n}/openapi.yaml`;
      const findings = times(500, (line) => ({
        rule: rules[line % 2 ? 0 : (line / 2) % 60],
        isBaselined: false,
        listing: {
          file,
          line,
          message: `Add a description to property "field${n}x${line}": say what it is for.`,
        },
      }));
      return { file, isFixable: true, findings, counts: countsOf(findings) };
    });
    const counts = countsOf(findingsOf(apis));
    const html = asHtml({
      apis,
      counts,
      rules: ruleRowsOf(apis),
      unread: [],
      skipped: [],
      steps: [],
    });
    const page = await open(writeFiles({ 'report.html': html }));

    // The time on the page's own thread, which a busy machine does not stretch.
    const session = await page.context().newCDPSession(page);
    await session.send('Performance.enable', { timeDomain: 'threadTicks' });
    await page.locator('#rules button').first().click();
    expect(await status(page)).toBe('1 to 100 of 25,500');
    await page.getByLabel('Filter').fill('field99x499');
    expect(await status(page)).toBe('1 to 1 of 1');
    const { metrics } = await session.send('Performance.getMetrics');
    const { value: seconds } = metrics.find(({ name }) => name === 'TaskDuration');
    expect(seconds).toBeLessThan(3);
    expect(await page.locator('*').count()).toBeLessThan(20_000);
    expect(html.length).toBeLessThan(6e6);
  });
});
