import { expect, test } from 'vitest';
import { describeDesktop, LAMBDA } from './harness/index.js';
import { sharedWindow } from './window.js';

describeDesktop('motifs in the window', () => {
  const ui = sharedWindow();
  const note = () => expect.poll(() => ui.page.locator('#motif-note').textContent());
  const listed = () => ui.column(ui.role('grid', 'Motifs'), 0);

  test('a right motif is explained, and a wrong one is underlined with the reason', async () => {
    await ui.open(LAMBDA);
    await ui.search('EcoRI', 10);
    await note().toBe('EcoRI is GAATTC · 6 bases · palindrome · reverse complement GAATTC');
    await ui.app.search('TTGACAN(15,19)TATRAT');
    await note().toBe('27 to 31 bases · not a palindrome · reverse complement ATYATAN(15,19)TGTCAA');

    const faults = [
      ['GATC, site=GAAQTC', 'Q', /"Q" is an amino acid/],
      ['GA[AT', '[AT', /never closed/],
      ['GAN(999999999)TC', '(999999999)', /limit of 100,000 letters/],
    ];
    for (const [typed, underlined, reason] of faults) {
      await ui.app.search(typed);
      await note().toMatch(reason);
      expect(await ui.page.locator('.motif-underlay mark').textContent()).toBe(underlined);
      expect(await ui.app.motifBox.getAttribute('aria-invalid')).toBe('true');
      await ui.column(ui.hits, 0).toEqual([]);
    }

    await ui.app.search('Hind');
    await ui.role('button', 'HindIII').click();
    await ui.app.expectHits(12);
    await ui.choose('Algorithm', 'KMP');
    await ui.app.search('GANTC');
    await note().toMatch(/KMP .* auto/);
  });

  test('a runaway regular expression is stopped and named, and the next search works', async () => {
    await ui.open(ui.file('run.fa', `>run\n${'A'.repeat(200)}C\n`));
    await ui.setOption('Regular expression');
    await ui.app.search('(A+)+G');
    await ui.page.getByRole('alert').filter({ hasText: '(A+)+G' }).waitFor();
    await ui.search('A{3}C', 1);
  });

  test('a running search can be cancelled, and its count is not taken for the total', async () => {
    await ui.open(ui.file('run.fa', `>run\n${'A'.repeat(200)}C\n`));
    await ui.setOption('Regular expression');
    await ui.app.search('(A+)+G');
    await ui.role('button', 'Cancel search').click();
    await ui.status.filter({ hasText: /^Cancelled/ }).waitFor();
    await ui.role('button', 'Search again').waitFor();
  });

  test('each option changes the hits', async () => {
    const path = ui.file('options.fa', '>s\nTTCAGAATTCAgaattcAGANTTCAGAA\n');
    const cases = [
      ['Circular sequences', 'GAATTC', 4, 6],
      ['Merge palindromes', 'GAATTC', 4, 2],
      ['Skip masked letters', 'GAATTC', 4, 2],
      ['Wildcards in the sequence', 'GAATTC', 4, 6],
      ['No overlaps', 'CAGAATTCAG', 2, 1],
    ];
    for (const [option, motif, before, after] of cases) {
      await ui.open(path);
      await ui.search(motif, before);
      await ui.setOption(option);
      await ui.app.expectHits(after);
    }
    await ui.open(path);
    await ui.search('GAATTC', 4);
    await ui.choose('Strands', 'Plus strand');
    await ui.app.expectHits(2);
  });

  test('mismatching letters are marked in reading direction, and can be filtered by', async () => {
    await ui.open(ui.file('near.fa', '>s\nCCGATTACACCCCGACTACACCCCTGGAATCCC\n'));
    await ui.search('GATTACA', 1);
    await ui.role('spinbutton', 'Mismatches').fill('1');
    await ui.app.expectHits(3);
    const marked = () => ui.hits.locator('b').evaluateAll((matches) => matches.map((match) => match.innerHTML));
    await expect.poll(marked).toEqual(['GATTACA', 'GA<mark>C</mark>TACA', 'GATT<mark>C</mark>CA']);
    await ui.choose('Filter by mismatches', '1 mismatch');
    await ui.column(ui.hits, 3).toEqual(['+', '−']);
  });

  test('motifs come from the library, a pasted list and a file, and one can be isolated or removed', async () => {
    await ui.open(LAMBDA);
    await ui.role('button', 'Library').click();
    await ui.page.keyboard.type('bamhi');
    await ui.page.keyboard.press('Enter');
    await ui.role('button', 'Done').click();
    await ui.app.expectHits(10);

    await ui.app.setClipboard('left\tAAGCTT\nright\tCCATGG\n');
    await ui.app.motifBox.press('ControlOrMeta+V');
    await ui.app.expectHits(30);
    await ui.app.answerDialogs(ui.file('primers.fa', '>xba\nTCTAGA\n'));
    await ui.app.clickMenu('add-motifs');
    await listed().toEqual(['BamHI10', 'left12', 'right8', 'xba2']);

    await ui.role('grid', 'Motifs').getByText('right').click();
    await ui.column(ui.hits, 4).toEqual(Array(8).fill('right'));
    await ui.role('img', 'Map of 8 hits, as ticks').waitFor();
    await ui.page.keyboard.press('Delete');
    await ui.app.expectHits(24);
    await listed().toEqual(['BamHI10', 'left12', 'xba2']);

    await ui.search('eco=GAATTC', 34);
    await ui.app.search('GA[AT');
    await ui.column(ui.hits, 0).toEqual([]);
    await ui.search('', 24);
  });

  test('a file that the motif does not fit is named and left out', async () => {
    await ui.open(LAMBDA, ui.file('p53.fa', '>p53\nMEEPQSDPSVEPPLSQETFSDLWKLL\n'));
    await ui.search('EPP', 1);
    await ui.app.expectText('Left out lambda.fa');
  });
});
