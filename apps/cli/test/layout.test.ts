// Files as people bring them. In their text, ~ ends a line.
import { describe, expect, test } from 'vitest';
import { reading, runOn } from './in-process';

const labelled = (values) =>
  `k,v~${values.map((value, i) => `row${'x'.repeat(i)},${value}`).join('~')}`;
const powers = Array.from({ length: 60 }, (_, i) => 2 ** i);

describe('clean files stay silent, and lose no row', () => {
  test.each([
    [[1, 2, 3]],
    [[3, 2, 1]],
    [[10, 20, 30, 60]],
    [[5, 0, 0, 5]],
    [[1, 1, 2, 3, 5, 8, 13, 21, 34]],
    [[610, 987, 1597, 2584, 4181, 6765]],
    [[3, 5, 8, 16, 32, 64, 128]],
    [powers.slice(0, 45)],
    [powers.slice(0, 45).reverse()],
    [powers.map((x) => 1 / x)],
    [[1, 2, 3, 2, 4, 6, 3, 6, 9]],
    [[1, 2, 3, 1, 2, 3, 1, 2, 3, 1, 2, 3]],
    [[12, 15, 11, 9000, 14]],
    [[12, 15, 11, 14, 9000]],
    [[12, -15, 11, -3, 5]],
    [[9.99, 19.99, 99.99, 99.99, 4.99]],
    [[0, 0, 0, 500, 0, 500]],
  ])('%j', async (values) => {
    for (const contents of [labelled(values), `v~${values.join('~')}`, values.join('~')]) {
      const args = contents[0] === 'k' ? '-c v' : '';
      const { value } = await reading(contents, `${args} --totals keep`);
      expect(await reading(contents, args)).toEqual({ value, stderr: '' });
      expect(value).toMatch(new RegExp(`^${Math.min(...values)},.*,${Math.max(...values)}$`));
    }
  });

  test.each([
    ['v~9000~12~15~11~14', '', '11,14,9000'],
    ['k,v~Ann,4~Bob,6~Max,11', '-c v', '4,6,11'],
    ['k,v~Up,4~Heat,6~Total Recall,11', '-c v', '4,6,11'],
    ['n,r,v~a,Good,4~b,Average,3~c,Poor,2~d,Average,3', '-c v', '2,3,4'],
    ['d,v~2024-01-01,12~2024-01-02,15~2024-01-03,41~2024-01-04,68', '-c v', '12,28,68'],
    ['1990,5~1991,6~1992,9', '-c 2', '5,6,9'],
    ['c,v~#ff0,3~#00f,4~red,9', '-c v', '3,4,9'],
    ['Site  Depth (m)  Temp~A 1   15         10~A 2   16         20', '-c Depth', '15,15.5,16'],
    ['City       Pop~New York   80~Rome       28~San Jose   10', '-c Pop', '10,28,80'],
    ['"a"\t"b"~"g1"\t5\t6~"g2"\t7\t8~"g3"\t9\t1', '-c a', '5,7,9'],
    ['[2024-01-01 10:00] 5.5~[2024-01-01 10:01] 6.5', '-c 3', '5.5,6,6.5'],
    ['{"lat":50.1,"hourly":{"time":["a","b","c"],"t":[1,2,9]}}', '-c hourly.t', '1,2,9'],
    ['{"hourly":{"t":[1,2,3]},"daily":{"t":[7,8]}}', '-c daily.t', '7,7.5,8'],
    ['{"data":{"items":[{"p":1},{"p":5}]}}', '-c p', '1,3,5'],
    ['{"r":[{"s":[1,2,9]},{"s":[4,5,6]}]}', '--path r[1].s', '4,5,6'],
    ['{"r":[{"s":[1,2,9]}]}', '-c r.0.s', '1,2,9'],
    ['{"columns":["a","b"],"index":[0,1],"data":[[1,2],[3,4]]}', '-c b', '2,3,4'],
    ['[["name","n"],["a","1"],["b","2"],["c","9"]]', '-c n', '1,2,9'],
    ['[1 2 9]', '', '1,2,9'],
    ['array([1., 2., 9.])', '', '1,2,9'],
    ['[1] 1 2 9~[4] 4 5', '', '1,4,9'],
    ['1 2~4 5~5 7', 'matrix', '1,2 4,5 5,7'],
    ['[1 2; 3 4]', 'matrix', '1,2 3,4'],
    ['A = [1, 2;~ 3, 4];', 'matrix', '1,2 3,4'],
    ['[1 2~3 4]', 'matrix', '1,2 3,4'],
    ['1 2; 3 4', 'matrix', '1,2 3,4'],
    ['[[1 2]~ [3 4]]', 'matrix', '1,2 3,4'],
    ['array([[1., 2.],~       [3., 4.]], dtype=float32)', 'matrix', '1,2 3,4'],
    [
      '# name: A~# type: sparse matrix~# nnz: 2~# rows: 3~# columns: 2~1 1 5~3 2 7',
      'matrix',
      '5,0 0,0 0,7',
    ],
    ['# name: A~# type: diagonal matrix~# rows: 2~# columns: 2~5~7', 'matrix', '5,0 0,7'],
    ['# points~(0, 0)~(3, 4)', 'points', '5'],
    ['(1,5; 2,5)~(4,5; 6,5)', 'points', '5'],
    ['r,2022/23,2023/24~n,4,5~s,6,7', '-c 2', '4,5,6'],
    ['k,v,w~Bath,1,4~Max,6,2~Ann,0,5~Bath,5,8~Max,5,2', '-c v', '0,5,6'],
    ['(0, 0)~(3, 4)~(10, 10)', 'points', '5'],
    ['x,y~(0, 0)~(3, 4)~(9, 9)', 'points', '5'],
    ['(x y)~(0, 0)~(3, 4)~(9, 9)', 'points', '5'],
    ['(0,0) (3,4)~(15,16) (27,28)', 'points', '5'],
    ['x,y~30,40~90,120~120,160', 'points', '50'],
  ])('%j %s', async (contents, flags, value) => {
    expect(await reading(contents, flags)).toEqual({ value, stderr: '' });
  });
});

test.each([
  ['t,k,v~GET,/a,40~GET,/b,25~,Aggregated,65', '-c v', '25,32.5,40', /skipped line 4 as a total/],
  ['  14 one.txt~  22 two.txt~  31 three.txt~  67 total', '-c 1', '14,22,31', /line 4/],
  ['k,v~a,4~b,6~c,11~Total,21~Average,7~Max,11', '-c v', '4,6,11', /lines 5 to 7/],
  ['g,k,v~N,a,4~N,b,6~N,Subtotal,10~S,c,11~S,Subtotal,11', '-c v', '4,6,11', /lines 4 and 6/],
  ['k,v~a,4~b,6~N total,10~c,11~d,2~S total,13~Grand total,23', '-c v', '2,5,11', /4, 7 and 8/],
  ['k,v~Total,21~a,4~b,6~c,11', '-c v', '4,6,11', /line 2/],
  ['y,v~2020,4~2021,6~2022,11~Yhteensä,21', '-c v', '4,6,11', /line 5/],
  ['k,v,w~a,12,100~b,15,231~c,41,17~Land,68,348', '-c v', '12,15,41', /line 5/],
  ['[{"k":"a","v":4},{"k":"b","v":7},{"k":"Total","v":11}]', '-c v', '4,5.5,7', /item 3/],
  ['Account,12345~Balance,900~~2024-01-01,5~2024-01-02,7', '-c 2', '5,6,7', /lines 1 and 2/],
  ['Station,4711~Height,350~2024-01-01,5~2024-01-02,7', '-c 2', '5,6,7', /lines 1 and 2/],
  ['Station,4711~Height,350~day,t~2024-01-01,5~2024-01-02,7', '-c 2', '5,6,7', /lines 1 and 2/],
  ['k,v~a,5~b,6~c,7~~Source: till roll', '-c v', '5,6,7', /line 6 below the data/],
  [' k | v~---+---~ a | 4~ b | 6~(2 rows)', '-c v', '4,5,6', /line 5 below the data/],
  ['% logger 12 at 350 m~2001 2.5~2002 4.5', '-c 2', '2.5,3.5,4.5', /line 1 as comment/],
  ['k,v~a,1~b,2~k,v~c,9', '-c v', '1,2,9', /line 4 as a repeated header/],
  ['k,v~a,"$1,250.00"~b,($300.00)~c,$41.50', '-c v', '-300,41.5,1250', /dropped the "\$"/],
  ['id,price~1,$5~2,$7~3,$90', '', '5,7,90', /took column 2 "price"/],
  ['v~5%~7.5%~0', '', '0,5,7.5', /read "5%" as 5/],
  ['v~5 kg~7 kg~9 kg', '', '5,7,9', /dropped the "kg"/],
  ['k;v~a;1.200,50 €~b;7,50 €', '-c v', '7.5,604,1200.5', /as 1200.50/],
  ['geo\t2021 ~A\t410 ~B\t520 p~C\t: ~D\t630 e', '-c 2021 --na :', '410,520,630', /status letters/],
  ['k\tv~"Rain" live\t5~sun\t6~fog\t7', '-c v', '5,6,7', /quotation marks as text/],
  ['"V1" "V2"~"1" 5 6~"2" 7 8', 'matrix', '5,6 7,8', /row names/],
  ['"","1","2"~"1",2,1~"2",0,3', 'matrix', '2,1 0,3', /row names/],
  ['     [,1] [,2]~[1,]    1    3~[2,]    2    4', 'matrix', '1,3 2,4', /row names/],
  [',a,b~a,1,2~b,4,5~All,5,7', 'matrix', '1,2 4,5', /line 4 as a total/],
  ['{"A":[[1,2],[3,4]],"b":[5,6]}', 'matrix', '1,2 3,4', /--path b/],
  ['k,v~a,5~b,7~* provisional~1) see notes', '-c v', '5,6,7', /lines 4 and 5 below/],
  ['3~0 0~3 4~9 9', 'points', '5', /line 1 as a count/],
  ['2~a molecule~O 0 0 0~H 2 3 6', 'points', '7', /line 2 above the data/],
  ['id,h,place~1,10,"50.1,10.2"~2,10,"51.1,10.2"', 'points', '1', /columns 1 "id", 2 "h"/],
  ['123~#456', 'integer', '123', /line 2 as commented out/],
])('%j %s is read, with a word on how', async (contents, flags, value, message) => {
  expect(await reading(contents, flags)).toEqual({ value, stderr: expect.stringMatching(message) });
});

const octave = (name, row) => `# name: ${name}~# type: matrix~# rows: 1~# columns: 2~ ${row}~~`;

describe('each flag that a message names does what the message says', () => {
  test.each([
    [
      labelled([12, 15, 41, 68]),
      '-c v',
      'refused',
      { '--totals skip': '12,15,41', '--totals keep': '12,28,68' },
    ],
    [labelled([680, 121, 150, 409]), '-c v', 'refused', { '--totals skip': '121,150,409' }],
    [labelled([12, 15, 27, 41, 3, 44]), '-c v', 'refused', { '--totals skip': '3,13.5,41' }],
    [labelled([27, 12, 15, 44, 41, 3]), '-c v', 'refused', { '--totals skip': '3,13.5,41' }],
    [labelled([4, 6, 11, 21, 7]), '-c v', 'refused', { '--totals skip': '4,6,11' }],
    [labelled([33.3, 33.3, 33.3, 100]), '-c v', 'refused', { '--totals skip': '33.3,33.3,33.3' }],
    [labelled([4, 7, 11, 22]), '-c v', 'refused', { '--totals skip': '4,7,11' }],
    [labelled([40, -60, 111, 91]), '-c v', '-60,65.5,111', { '--totals skip': '-60,40,111' }],
    ['n,k,v~1,a,40~2,b,25~3,c,12~4,d,77', '-c v', '12,32.5,77', { '--totals skip': '12,25,40' }],
    ['k,p,n~a,5,10~b,6,31~c,1,17~d,4,58', '-c p', 'refused', { '--totals skip': '1,5,6' }],
    ['k,v~a,5~b,7~c,9~~Rows,3', '-c v', '3,6,9', { '--last-line 4': '5,7,9' }],
    ['r,202301~n,4~s,6', '-c 2', '4,6,202301', { '--header': '4,5,6' }],
    ['r,11,12,13~n,40,50,20~s,60,70,10', '-c 2', '11,40,60', { '--header': '40,50,60' }],
    ['k,v,w~a,ND,BDL~b,7,1~c,9,2', '-c v', 'refused', { '--na ND': '7,8,9' }],
    ['[1,5 2,5; 3,5 4,5]', 'matrix', 'refused', { '--for 1 --decimal comma': '1.5,2.5 3.5,4.5' }],
    ['14~22~31~67', '', '14,26.5,67', { '--totals skip': '14,22,31' }],
    ['k,v~BP,4~Total,6~Shell,11', '-c v', '4,6,11', { '--totals skip': '4,7.5,11' }],
    ['k,v~BP,4~Shell,11~Total,6', '-c v', '4,7.5,11', { '--totals keep': '4,6,11' }],
    [
      'r,2023~n,4~s,6~e,11',
      '-c 2',
      'refused',
      { '--header': '4,6,11', '--no-header': '4,8.5,2023' },
    ],
    ['r,2024,2023~n,4,5~s,8,9', '-c 2', '4,6,8', { '--no-header': '4,8,2024' }],
    ['9000~12~15~11', '', '11,13.5,9000', { '--header': '11,12,15' }],
    ['3~12~15~11', '', '3,11.5,15', { '--header': '11,12,15' }],
    ['Lat,50~Lon,10~~a,5~b,7~c,8~d,9', '-c 2', '5,8.5,50', { '--first-line 4': '5,7.5,9' }],
    ['n,v~1,10~#2,200~#3,300~4,40', '-c v', '10,25,40', { '--comment none': '10,120,300' }],
    ['k,v~a,1~#b,9~c,2~d,4', '-c v', '1,3,9', { "--comment '#'": '1,2,4' }],
    ['v~3~-9999~4~-9999.0~5', '', '-9999,3,5', { '--na -9999': '3,4,5' }],
    [
      'k\tv~a\t1.200~b\t950~c\t12.400',
      '-c v',
      '950,1200,12400',
      { '--decimal point': '1.2,12.4,950' },
    ],
    [
      't~120,340,560',
      '',
      'refused',
      { '--input-format list': '120,340,560', '--decimal point': '120340560,120340560,120340560' },
    ],
    ['120 340 560 780~110 230', '', 'refused', { '--input-format list': '110,285,780' }],
    ['1 2 3~4 5', '', 'refused', { '--input-format list': '1,3,5' }],
    ['1 2 3~4 5 9', '', 'refused', { '--input-format list': '1,3.5,9' }],
    ['1,5~2,5', '', 'refused', { '--decimal comma': '1.5,2,2.5' }],
    ['v~1,234~2,346', '', 'refused', { '--decimal point': '1234,1790,2346' }],
    ['a 1,5~b 2,5', '', 'refused', { '--delimiter space': '1.5,2,2.5' }],
    ['k,v~a,<5~b,<5~c,7~d,9', '-c v', 'refused', { "--strip '<'": '5,6,9', "--na '<5'": '7,8,9' }],
    ['k,v~a,($300.00)~b,41~c,€7', '-c v', 'refused', { "--strip '$' --strip '€'": '-300,7,41' }],
    ['v~5 kg~700 g', '', 'refused', { '--strip kg --strip g': '5,352.5,700' }],
    ['<5~7~9', '', 'refused', { '--header': '7,8,9', "--no-header --na '<5'": '7,8,9' }],
    ['Station 42~Elevation 1200~v~4~5~6', '', 'refused', { '--skip 2': '4,5,6' }],
    ['$10~7~9', '', 'refused', { '--header': '7,8,9', "--no-header --strip '$'": '7,9,10' }],
    ['k,v~a,4~b,oops~c,6', '-c v', 'refused', { '--na oops': '4,5,6', '--drop-lines 3': '4,5,6' }],
    ['v~4~6~~n.d.', '', 'refused', { '--na n.d.': '4,5,6' }],
    ['Title~v~1~3', '', 'refused', { '--skip 1': '1,2,3' }],
    ['k,v~a,4~b,6~end', '-c v', 'refused', { '--drop-lines 4': '4,5,6', '--last-line 3': '4,5,6' }],
    [
      'k,v~a,4~b,6~~p,q~c,1~d,3',
      '-c 2',
      'refused',
      { '--last-line 4': '4,5,6', '--skip 4': '1,2,3' },
    ],
    ['k,v~"a,4~b,6', '-c v', 'refused', { '--quote none': '4,5,6' }],
    ['a,b~x,1,5~y,2,7', '-c b', 'refused', { '--row-names': '5,6,7' }],
    [
      '{"values":[10,20,90],"tags":[{"id":7}]}',
      '',
      'refused',
      { '--path values': '10,20,90', '--path tags': '7,7,7' },
    ],
    ['{"h":{"t":[1,2,3]},"d":{"t":[7,9]}}', '', 'refused', { '--path d.t': '7,8,9' }],
    ['{"meta":{"ids":[5,7]},"data":[1,2,9]}', '', '1,2,9', { '--path meta.ids': '5,6,7' }],
    ['[{"page":1},[{"v":1},{"v":3}]]', '-c v', 'refused', { '--path 1': '1,2,3' }],
    ['{"r":[{"s":[1,2,9]}]}', '', 'refused', { '--path r.0.s': '1,2,9' }],
    ['[1 2~3 4]', '', '1,2.5,4', { '--column 1': '1,2,3' }],
    ['1,2;3,4', 'matrix', '1.2,3.4', { '--for 1 --input-format brackets': '1,2 3,4' }],
    ['2 2~1 2~3 4', 'matrix', '2,2 1,2 3,4', { '--for 1 --skip 1': '1,2 3,4' }],
    ['id,a,b~1,5,6~2,7,8', 'matrix', 'refused', { '--for 1 --row-names': '5,6 7,8' }],
    [',a,b,Total~p,1,2,3~q,4,5,9', 'matrix', 'refused', { '--for 1 --columns 2,3': '1,2 4,5' }],
    [
      octave('A', '5 6') + octave('B', '1 2'),
      'matrix',
      'refused',
      { '--for 1 --variable B': '1,2' },
    ],
    [
      'Title~%%MatrixMarket matrix array real general~1 2~5~6',
      'matrix',
      'refused',
      { '--for 1 --skip 1': '5,6' },
    ],
    ['4~0 0~3 4~9 9', 'points', 'refused', { '--first-line 2': '5' }],
    ['4~(0, 0)~(3, 4)~(9, 9)', 'points', 'refused', { '--skip 1': '5' }],
    ['id,a,b~(1, 0, 0)~(50, 3, 4)~(99, 9, 9)', 'points', 'refused', {}],
    ['1,1~(0, 0)~(3, 4)~(9, 9)', 'points', 'refused', { '--skip 1': '5' }],
    ['Some of my points~(0, 0)~(3, 4)~(9, 9)', 'points', 'refused', { '--skip 1': '5' }],
  ])('%j %s', async (contents, flags, value, remedies) => {
    const first = await reading(contents, flags);
    expect(first.value).toBe(value);
    for (const [remedy, mended] of Object.entries(remedies)) {
      // A remedy of two steps is advised a step at a time.
      const [step, next] = remedy.split(/(?<=^--no-header) /);
      expect(first.stderr).toContain(step);
      if (next) expect((await reading(contents, `${flags} ${step}`)).stderr).toContain(next);
      expect((await reading(contents, `${flags} ${remedy}`)).value).toBe(mended);
    }
  });
});

test.each([
  ['ply~format ascii 1.0~end_header~0 0 0', 'points', /PLY mesh/],
  ['[[1 2 ... 4]~ [1 2 ... 4]]', 'matrix', /were not printed/],
  ['[[[1 2]]~ [[3 4]]]', 'matrix', /one list of rows/],
  ['ans =~   1.0e+03 *~   1.0   2.0', 'matrix', /MATLAB/],
  ['v~#DIV/0!~5~7', '', /line 2.*is not a number/],
  ['v~n/d~5~7', '', /line 2.*is not a number/],
  ['#REF!~5~7', '', /line 1.*--header/],
  ['<5,<2~7,1~9,3', '-c 1', /line 1.*--header/],
  ['[1 2; 3]', 'matrix', /found 1 number in a row/],
  ['[1 2; 3 4', 'matrix', /cut short/],
  [
    'n,stop_lat,stop_lon~a,50,10~b,50,11',
    'points --metric great-circle --x stop_lat --y stop_lon',
    /swapped/,
  ],
])('%j is refused with its cause', async (contents, flags, message) => {
  expect(await reading(contents, flags)).toEqual({
    value: 'refused',
    stderr: expect.stringMatching(message),
  });
});

test('rows keep their places, labels and groups when a total among them is skipped', async () => {
  const f = 'g,k,v,y\nN,a,40,1\nN,b,61,2\nN,Subtotal,101,3\nS,c,11,5\nS,d,14,9\nS,Subtotal,25,14\n';
  const run = async (...args) => (await runOn({ f }, args)).stdout.split('\n').slice(1, -1);
  expect(await run('closest', 'f', '--x', 'v', '--y', 'y', '--label', 'k')).toEqual([
    '3,4,5,5,6,c,d',
  ]);
  expect(await run('quantile', 'f', '-c', 'v', '--by', 'g')).toEqual(['N,50.5', 'S,12.5']);
  expect(await run('quantile', 'f', '-c', 'v', '--by', 'k')).toContain('Subtotal,63');
});

test('subtotals are found far down a long file', async () => {
  const groups = Array.from({ length: 50_000 }, (_, i) => [100 + (i % 89), 100 + (i % 97)]);
  const rows = groups.map(([a, b]) => `p,${a}\nq,${b}\nSubtotal,${a + b}\n`);
  const { value, stderr } = await reading(`k,v\n${rows.join('')}`, '-c v');
  expect(value).toMatch(/^100,.*,196$/);
  expect(stderr).toMatch(/and 49,994 more as a total/);
});

test('--explain gives each field with its reason and flag, and accounts for every line', async () => {
  const { stderr } = await reading(
    'Sales~~# draft~k;v~a;1,5~b;2~Total;3,5~Source: till',
    '-c v --explain',
  );
  const text = stderr.replace(/\s+/g, ' ');
  for (const [field, value, flag] of [
    ['encoding', 'utf-8', 'encoding'],
    ['delimiter', 'semicolon', 'delimiter'],
    ['quoting', '"', 'quote'],
    ['comment mark', '#', 'comment'],
    ['header line', 4, 'header-line'],
    ['first data line', 5, 'first-line'],
    ['last data line', 6, 'last-line'],
    ['row names', 'no', 'row-names'],
    ['columns', '2 "v"', 'column'],
    ['decimal mark', 'comma', 'decimal'],
  ]) {
    expect(text).toMatch(new RegExp(`${field} ${value}: [^(]+\\(--${flag}\\)`));
  }
  expect(text).toContain(
    'data: 2 rows above the data: line 1 blank: line 2 comment: line 3 header: line 4 total: line 7 footer: line 8',
  );
});

test('given fields override what would be found', async () => {
  const flags = '--header-line 2 --first-line 4 --last-line 5 --delimiter : --comment ! -c 7';
  expect(await reading('1:1~6:7~1:100~1:2~1:4~1:200', flags)).toEqual({
    value: '2,3,4',
    stderr: '',
  });
});
