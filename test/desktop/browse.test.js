import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { motiflens } from '../support/cli.js';
import { describeDesktop, LAMBDA } from './harness/index.js';
import { sharedWindow } from './window.js';

const LAMBDA_LETTERS = readFileSync(LAMBDA, 'utf8').replace(/^>.*|\n/g, '');

describeDesktop('the map, the view and the table', () => {
  const ui = sharedWindow();
  const hitAt = (start, strand) => [expect.arrayContaining([start, strand])];

  /** The page's point over a position of lambda in a track, `height` of the way down. */
  async function pointOn(track, position, height, margins) {
    const box = await track.boundingBox();
    return [
      box.x + margins + ((box.width - margins - 14) * position) / LAMBDA_LETTERS.length,
      box.y + box.height * height,
    ];
  }
  const onMap = (position, height) => pointOn(ui.role('img', 'Map of 10 hits, as ticks'), position, height, 18);

  async function drag(from, to) {
    await ui.page.mouse.move(...from);
    await ui.page.mouse.down();
    await ui.page.mouse.move(...to, { steps: 3 });
    await ui.page.mouse.up();
  }

  async function openEcoRI() {
    await ui.open(LAMBDA);
    await ui.search('EcoRI', 10);
    await ui.shown().toBe('NC_001416.1 1–48,502, 10 hits');
  }

  test('the map draws plus hits above its line and minus hits below, and shows gaps', async () => {
    const filler = 'C'.repeat(240);
    await ui.open(ui.file('two.fa', `>s\n${filler}GATTACAGAT${filler}${'N'.repeat(20)}${filler}ATCTGTAATC${filler}\n`));
    await ui.search('GATTACAGAT', 2);
    const inked = (canvas) => {
      const percentsAt = (offset) => {
        const { data } = canvas.getContext('2d').getImageData(18, canvas.height / 2 + offset, canvas.width - 32, 1);
        const columns = Array.from({ length: data.length / 4 }, (_, x) => x).filter((x) => data[x * 4 + 3] > 0);
        return [...new Set(columns.map((x) => 5 * Math.round((20 * x) / (data.length / 4))))];
      };
      return { above: percentsAt(-15), near: percentsAt(-4), below: percentsAt(15) };
    };
    await expect
      .poll(() => ui.role('img', 'Map of 2 hits, as ticks').evaluate(inked))
      .toEqual({ above: [25], near: [25, 50], below: [75] });
  });

  test('the map sorts, filters, and keeps only the rows in sight', async () => {
    const records = Array.from(
      { length: 20_000 },
      (_, i) => `>seq${i}\n${i % 5000 === 7 ? 'GATTACA'.repeat(1 + Math.floor(i / 5000)) : 'CCCC'}\n`,
    );
    await ui.open(ui.file('many.fa', records.join('')));
    await ui.search('GATTACA', 10);
    await ui.shown().toMatch(/^seq7 /);
    await ui.map.press('End');
    await ui.shown().toMatch(/^seq19999 /);
    expect((await ui.rowsOf(ui.map)).length).toBeLessThan(20);

    await ui.hits.getByText('seq10007').first().click();
    await ui.selectedRows(ui.map).toEqual([expect.arrayContaining(['seq10007', '21 bp', '3'])]);

    await ui.role('checkbox', 'Only with hits').check();
    await ui.column(ui.map, 0).toEqual(['seq7', 'seq5007', 'seq10007', 'seq15007']);
    await ui.choose('Sort sequences', 'By hits');
    await ui.column(ui.map, 2).toEqual(['4', '3', '2', '1']);
    await ui.choose('Scale', 'Fitted scale');
    await ui.role('searchbox', 'Filter sequences by name').fill('500');
    await ui.column(ui.map, 0).toEqual(['seq15007', 'seq5007']);

    await ui.choose('Filter by place', 'Only seq10007');
    await ui.column(ui.hits, 0).toEqual(Array(3).fill('seq10007'));
  });

  test('hovering on the map tells what is there; a click selects the hit everywhere, and a drag zooms', async () => {
    await openEcoRI();
    await ui.page.mouse.move(...(await onMap(31_747, 0.6)));
    await expect
      .poll(() => ui.page.getByRole('tooltip').textContent())
      .toMatch(/^31,\d+–31,\d+\nEcoRI\n2 hits: 1 \+ \/ 1 −$/);
    await ui.page.mouse.click(...(await onMap(31_747, 0.6)));
    await ui.selectedRows().toEqual(hitAt('31,747', '−'));
    await ui.shown().toBe('NC_001416.1 31,710–31,789, 2 hits, letters');

    await drag(await onMap(20_000, 0.5), await onMap(30_000, 0.5));
    await ui.shown().toMatch(/ (19,9|20,0)\d\d–(29,9|30,0)\d\d, 4 hits$/);
    await ui.choose('Filter by place', 'Range in view');
    await ui.column(ui.hits, 1).toEqual(['21,226', '21,226', '26,104', '26,104']);
  });

  test('the view zooms by wheel, pans by drag, and selects by its arrows and its ruler', async () => {
    await openEcoRI();
    const onView = (position, height) => pointOn(ui.view, position, height, 28);
    await ui.page.mouse.click(...(await onView(39_170, 0.49)));
    await ui.selectedRows().toEqual(hitAt('39,168', '+'));

    await drag(await onView(10_000, 0.04), await onView(11_000, 0.04));
    await ui.page.keyboard.press('ControlOrMeta+C');
    await ui.clipboard().toMatch(/^[ACGT]{900,1100}$/);
    expect(Math.abs(LAMBDA_LETTERS.indexOf(await ui.app.clipboard()) - 10_000)).toBeLessThan(60);

    await ui.page.mouse.move(...(await onView(0, 0.8)));
    await ui.page.mouse.wheel(0, -231);
    await ui.shown().toMatch(/ \d\d?–24,\d\d\d, 2 hits$/);
    await drag(await onView(48_000, 0.8), await onView(500, 0.8));
    await ui.shown().toMatch(/ 23,\d\d\d–4\d,\d\d\d, 8 hits$/);
  });

  test('go-to takes a range and selects it for copying, and says when there is no such place', async () => {
    await openEcoRI();
    await ui.goTo('NC_001416.1:21,220-21,249');
    await ui.shown().toBe('NC_001416.1 21,220–21,249, 2 hits, letters');
    const letters = LAMBDA_LETTERS.slice(21_219, 21_249);
    await ui.view.press('ControlOrMeta+C');
    await ui.clipboard().toBe(letters);
    await ui.role('button', 'Copy letters').click();
    await ui.role('menuitem', 'Copy their reverse complement').click();
    await ui.clipboard().toBe(
      [...letters]
        .reverse()
        .map((base) => 'TGCA'['ACGT'.indexOf(base)])
        .join(''),
    );

    await ui.goTo('60,000');
    await ui.app.expectText('NC_001416.1 has only 48,502 letters.');
    await ui.role('button', 'Dismiss').click();
  });

  test('the keyboard alone goes from a motif through the hits to copied rows', async () => {
    await ui.open(LAMBDA);
    const { keyboard } = ui.page;
    const tabTo = async (target) => {
      for (let presses = 0; !(await target.evaluate((element) => element === document.activeElement)); presses++) {
        expect(presses).toBeLessThan(40);
        await keyboard.press('Tab');
      }
    };
    await ui.app.clickMenu('find');
    await tabTo(ui.app.motifBox);
    await keyboard.type('EcoRI');
    await ui.app.expectHits(10);
    await keyboard.press('Enter');
    await ui.selectedRows().toEqual(hitAt('21,226', '+'));

    await tabTo(ui.view);
    for (const key of 'nnnp') await keyboard.press(key);
    await ui.selectedRows().toEqual(hitAt('26,104', '+'));
    await ui.shown().toBe('NC_001416.1 26,067–26,146, 2 hits, letters');
    await keyboard.press('ArrowRight');
    await ui.shown().toMatch(/ 26,087–26,166,/);
    await keyboard.press('ArrowDown');
    await ui.shown().toMatch(/ 26,047–26,206,/);
    await keyboard.press('End');
    await ui.shown().toMatch(/ 48,343–48,502,/);

    await tabTo(ui.hits);
    for (const key of ['ArrowDown', 'Shift+ArrowDown', 'Shift+ArrowDown', 'ControlOrMeta+C']) await keyboard.press(key);
    const [header, ...rows] = motiflens(['locate', '-p', 'EcoRI', LAMBDA]).stdout.split(/(?<=\n)/);
    await ui.clipboard().toBe(header + rows.slice(3, 6).join(''));
    await ui.shown().toMatch(/ 31,\d+–31,\d+, 2 hits/);
  });

  test('of 39 million rows the last is reached, the wheel skips none, and an export can be cancelled', async () => {
    const length = 39_543_666;
    await ui.open(ui.file('long.fa', `>long\n${'AT'.repeat(length / 2)}\n`));
    await ui.app.search('A');
    await ui.status.filter({ hasText: /^39,543,666 hits/ }).waitFor({ timeout: 100_000 });
    await ui.role('img', 'Map of 39,543,666 hits, as density').waitFor();
    const lastInSight = () => expect.poll(async () => (await ui.rowsOf(ui.hits)).at(-1)?.[1]);

    await ui.hits.evaluate((grid) => grid.scrollTo(0, grid.scrollHeight));
    await lastInSight().toBe('39,543,666');
    await ui.hits.hover();
    await ui.page.mouse.wheel(0, -72);
    await lastInSight().toBe('39,543,663');

    await ui.hits.press('Home');
    await ui.selectedRows().toEqual(hitAt('1', '+'));
    await ui.hits.press('End');
    await ui.selectedRows().toEqual(hitAt('39,543,666', '−'));
    await ui.shown().toBe('long 39,543,587–39,543,666, 80 hits, letters');

    const target = ui.file('all.tsv', 'before');
    await ui.app.answerDialogs(target);
    await ui.app.clickMenu('export');
    await ui.role('button', 'Save…').click();
    await ui.role('button', 'Cancel export').click();
    await ui.role('button', 'Export').waitFor();
    expect(readFileSync(target, 'utf8')).toBe('before');
  });

  test('a header full of HTML shows as text, and a formula is copied as text', async () => {
    const name = '<img/src=x/onerror=document.title=1><b>&amp;</b>';
    await ui.open(ui.file('odd.fa', `>${name} <script>document.title=1</script>\nGATTACA\n>=SUM(A1)\nGATTACA\n`));
    await ui.search('<i>x</i>=GATTACA', 2);
    await ui.column(ui.hits, 0).toEqual([name, '=SUM(A1)']);
    await ui.column(ui.map, 0).toEqual([name, '=SUM(A1)']);
    await ui.column(ui.hits, 4).toEqual(['<i>x</i>', '<i>x</i>']);
    expect(await ui.page.locator('#root :is(img, script, i)').count()).toBe(0);

    await ui.hits.press('ControlOrMeta+A');
    await ui.role('button', 'Copy selected rows').click();
    await ui.clipboard().toContain("\n'=SUM(A1)\t");

    await ui.app.clickMenu('export-view');
    const texts = await ui.page.evaluate(textsOfSvg, String(await ui.save('Save SVG…', 'odd.svg')));
    expect(texts).toContain(`${name}: 1–7`);
  });

  test('the map and the view export as SVG and PNG on white, with a legend', async () => {
    await ui.open(LAMBDA);
    await ui.search('EcoRI, BamHI', 20);
    await ui.app.setTheme('dark');
    for (const [command, title] of [
      ['export-map', 'Hits in NC_001416.1'],
      ['export-view', 'NC_001416.1: 1–48,502'],
    ]) {
      await ui.app.clickMenu(command);
      const svg = String(await ui.save('Save SVG…', `${command}.svg`));
      expect(await ui.page.evaluate(textsOfSvg, svg)).toEqual(
        expect.arrayContaining([title, 'EcoRI (GAATTC)', 'BamHI (GGATCC)', '20 kb']),
      );
      expect(svg).toMatch(/<rect x="0" y="0" width="900" height="\d+" fill="#fff(fff)?"/);
      expect(svg.match(/fill="#0072b2"/g), 'ten EcoRI hits and their key').toHaveLength(11);

      await ui.app.clickMenu(command);
      const png = await ui.save('Save PNG…', `${command}.png`);
      expect([png.toString('latin1', 1, 4), png.readUInt32BE(16)]).toEqual(['PNG', 3600]);
    }
  });

  test('a bar of several motifs is stacked in their colours, each by its share', async () => {
    await ui.open(ui.file('dense.fa', `>dense\n${'AAAC'.repeat(50_000)}\n`));
    await ui.search('A, C', 200_000);
    await ui.app.clickMenu('export-map');
    const svg = String(await ui.save('Save SVG…', 'dense.svg'));
    const heightOfFirst = (colour) => Number(new RegExp(`height="([\\d.]+)" fill="${colour}"`).exec(svg)[1]);
    expect(heightOfFirst('#0072b2') / heightOfFirst('#e69f00')).toBeCloseTo(3, 0);
    expect(svg).not.toContain('Several motifs');
  });

  test('Summary counts hits, sites and strands against a stated model, and draws a logo', async () => {
    await ui.open(ui.file('even.fa', `>a\n${'ACGT'.repeat(250)}\n>b\n${'AGCT'.repeat(250)}\n`));
    await ui.search('ACGT, ASST', 1500);
    await ui.role('tab', 'Summary').click();
    const summary = ui.role('grid', 'Summary');
    // 2 strands, 1,994 places, and a chance of 1 in 256 or in 64.
    await expect
      .poll(() => ui.rowsOf(summary))
      .toEqual([
        ['ACGT', '500', '250', '250,000', '250 / 250', '15.6', '32.1'],
        ['ASST', '1,000', '500', '500,000', '500 / 500', '62.3', '16'],
      ]);
    await ui.app.expectText('Expected hits assume independent letters');
    await summary.getByText('ASST').click();
    const logo = ui.page.getByRole('img', { name: 'Sequence logo of ASST' });
    await expect
      .poll(() => logo.locator('title').allTextContents())
      .toEqual(['A 100.0%', 'G 50.0%, C 50.0%', 'G 50.0%, C 50.0%', 'T 100.0%']);
    await ui.choose('Rows', 'Each sequence');
    await ui.choose('For', 'ACGT');
    await ui.column(summary, 1).toEqual(['500', '0']);
  });
});

/** Runs in the page. Throws unless the SVG is well-formed. */
function textsOfSvg(svg) {
  const figure = new DOMParser().parseFromString(svg, 'image/svg+xml');
  if (figure.querySelector('parsererror')) throw new Error('The SVG is not well-formed.');
  return [...figure.querySelectorAll('text')].map((text) => text.textContent);
}
