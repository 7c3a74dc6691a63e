import { exceptions, markerOf } from '../../../../test/support/marking.js';

const force = { value: 1250, unit: 'N' };
const member = { value: -1920, unit: 'N', kind: 'memberForce' };
const angle = { value: '-22.5 deg', unit: 'deg', kind: 'angle' };

describe('numbers', () => {
  test.each([
    [
      'digits of any script',
      '1250 ¦ ۱۲۵۰ ¦ ١٢٥٠ ¦ १२५० ¦ ১২৫০ ¦ ๑๒๕๐ ¦ １２５０ ¦ 𝟏𝟐𝟓𝟎 ¦ ۱٬۲۵۰ ¦ ۱،۲۵۰ ¦ ۱۲۵۰٫۰ ¦ 01250 ¦ ＋１２５０　Ｎ',
    ],
    [
      'invisible characters',
      '\u200f1250\u200e ¦ 12\u200b50 ¦ \ufeff1250 ¦ 1\u00a0250\u00a0N ¦ 1\u202f250 ¦ 1\u2009250 ¦ 1250\tN ¦ 12\u00ad50 ¦ 1250\u0000',
    ],
    [
      'groups and decimals',
      "1,250 ¦ 1,250.00 ¦ 1.250,00 ¦ 1 250,0 ¦ 1'250 ¦ 1’250.0 ¦ 1_250 ¦ 1250,00 ¦ 1,25 kN ¦ 0.001 25 MN ¦ .00125 MN ¦ 1,250,000 mN",
    ],
    [
      'powers of ten',
      `1.25e3 ¦ 1.25E3 ¦ 1.25e+003 ¦ 1.25 e3 ¦ 1.25 E 3 ¦ 1.25ᴇ3 ¦ 1.25EE3 ¦ 1.25*^3 ¦ 1.25e(3) ¦ 12500e-1 ¦ 12500E−1 ¦ 1,25e3 ¦ 1.e3 + 250
       1.25x10^3 ¦ 1.25 X 10^3 ¦ 1.25×10³ ¦ 1.25·10³ ¦ 1.25 ⋅ 10^(3) ¦ 1.25*10**3 ¦ 1.25 10^3 ¦ 1.25(10)^3 ¦ 1.25(10³) ¦ 1.25x10^{3} ¦ 1.25x10^+3
       12500×10⁻¹ ¦ 12500*10^-1 ¦ 12500 x 10^(−1) ¦ 1250×10⁰ ¦ 1,25.10^3 ¦ 1.25x10^3N ¦ 1.25 ✕ 10 ^ 3 N ¦ 1.25x10ˆ3 ¦ 1.250 × 10³`,
    ],
    [
      'arithmetic',
      `2500/2 ¦ 2500 ÷ 2 ¦ 1000+250 ¦ 1500 - 250 ¦ 25*50 ¦ 25 x 50 ¦ (25)(50) ¦ 25(50) ¦ (25)50 ¦ [1000 + 250] ¦ 2*25^2 ¦ 2(25²) ¦ --1250 ¦ 1/2(50)(50)
       sqrt(750^2+1000^2) ¦ √(750² + 1000²) ¦ √1562500 ¦ hypot(750,1000) ¦ |-1250| ¦ abs(-1250) ¦ 397.9π ¦ 397.9 pi ¦ 3927/pi ¦ ∛1953125000 ¦ 1562500^.5
       459.8e^1.0001 ¦ 667e^(0.2π) ¦ 667 e^0.2pi ¦ 667*exp(0.2*pi) ¦ 1250 log(10) ¦ 1803 ln 2 ¦ 1249 3/4 ¦ 1249½ ¦ 1 1/4 kN ¦ 1¼ kN ¦ 5/4 kN ¦ (5/4) kN`,
    ],
    [
      'trigonometry',
      `2500 sin 30 ¦ 2500sin30 ¦ 2500 sin(30°) ¦ 2500 sin 30° N ¦ 2500*cos(60 deg) ¦ 2500 sin(π/6) ¦ 2500 sin π/6 ¦ 2500 sin(0.5236 rad) ¦ 2500 sen 30 ¦ 2500 sin(π/2 - 60°)
       1250 tg 45 ¦ 625/sin30 ¦ 625 csc 30 ¦ 625 sec(60) ¦ 5000 sin²30 ¦ 5000 sin^2 150 ¦ 5000 sin^2(30) ¦ 5000 sin(30)^2 ¦ 2500 SIN(20+10) ¦ 2083 sin(atan(3/4))
       2083 sin(tan⁻¹(0.75)) ¦ 2500 sind(30) ¦ 2.5 kN * sin 30 ¦ 2.5 kN sin 30° ¦ 2887 sin 30 cos 30 ¦ 2500 sin(29°59'60")`,
    ],
    [
      'arithmetic with units',
      '1 kN + 250 N ¦ 1000 + 250 N ¦ 2500 N / 2 ¦ 2500 N·m / 2 m ¦ (500 N/m)(2.5 m) ¦ 127.4 kg * 9.81 m/s^2 ¦ 2083 N * 3/5 ¦ 2.5 kN (1/2)',
    ],
    [
      'labels and prose',
      `F=1250 ¦ F_AB = 1250 N ¦ x̄ = 1250 ¦ F_{AB}: 1.25 kN ¦ ≈1250 ¦ ~1250 ¦ F ≈ 1.25 kN ¦ F = 2500/2 = 1250 N ¦ F = P sin θ = 1250 ¦ 1250 N = F ¦ 1250 N. ¦ 1250;
       about 1250 N ¦ The force is 1250 N. ¦ 1250 N (approx.) ¦ "1250" ¦ approx. 1250 ¦ Answer: 1250 ¦ |F| = 1250 ¦ ΣFy = 0 => F = 1250 ¦ 1250 (N) ¦ 1.25 [kN] ¦ (1.25 kN) ¦ T = 1250 N ¦ N = 1250 N ¦ 1.25 kN (tension)`,
    ],
    ['spreadsheets', '=1250 ¦ 1.25E+03 ¦ =2500*SIN(RADIANS(30)) ¦ =397.9*PI() ¦ =SQRT(1562500)'],
    [
      'LaTeX',
      String.raw`$1250$ ¦ \(1.25\,\text{kN}\) ¦ 1.25\times10^{3}\ \mathrm{N} ¦ \frac{2500}{2} ¦ \dfrac{5}{4}\,\mathrm{kN} ¦ 1{,}250 ¦ F_{AB} \approx 1250~\text{N}
       2500\sin 30^\circ ¦ 2500\sin\left(30^{\circ}\right) ¦ \sqrt{1562500} ¦ \SI{1.25}{kN} ¦ 1\frac{1}{4}\text{ kN} ¦ 2500 \cdot \frac12 ¦ \boxed{1250} ¦ \sqrt[3]{1953125000}`,
    ],
  ])('%s', (_, texts) => expect(exceptions(markerOf(force), 'correct', texts)).toEqual([]));

  test('any dash is a minus', () => {
    const texts = [...'-‐‑‒–—―−﹣－➖'].map((dash) => `${dash}1250`).join('¦');
    expect(exceptions(markerOf({ ...force, value: -1250 }), 'correct', texts)).toEqual([]);
  });

  test.each([
    [
      'two values',
      '1250 1250 ¦ 1250, 1300 ¦ 1250 or 1300 ¦ ±1250 ¦ 1250 ± 5 ¦ x = 1250, y = 3 ¦ F = 5 or F = 1250 ¦ >1250 ¦ F >= 1250 ¦ 1250 N 3',
    ],
    [
      'broken numbers',
      '12,50,0 ¦ 1.2.50 ¦ 1,2,5 ¦ 1..25 ¦ 1,250.0.0 ¦ 1e ¦ . ¦ - ¦ 12 50 ¦ 1250 + ¦ (1250 ¦ 1250) ¦ () ¦ F = ¦ N ¦ 1250^',
    ],
    ['no value', '1/0 ¦ 0/0 ¦ sqrt(-1) ¦ 1e999 ¦ Infinity ¦ ∞ ¦ tan(90) ¦ asin(2) ¦ 9^9^9^9 ¦ ln 0'],
    [
      'two readings',
      '1.25e^3 ¦ 1.25x103 ¦ 1.25×10-3 ¦ 1.25x10E3 ¦ 1.25 exp 3 ¦ 1·25 kN ¦ 3:1250 ¦ 11781/3π ¦ 1.25k ¦ 1250 mn',
    ],
    [
      'other quantities',
      '1250 m ¦ 1250 kg ¦ 1250 N·m ¦ 1250 N/m ¦ 1250° ¦ 1250% ¦ 1 kN + 2 m ¦ 1250 Pa ¦ sin(3 m) ¦ 1250 N CW',
    ],
    ['words', 'idk ¦ constructor ¦ __proto__ ¦ toString(1) ¦ 1250 bananas ¦ <b>1250</b> ¦ 😀'],
  ])('%s are invalid', (_, texts) => expect(exceptions(markerOf(force), 'invalid', texts)).toEqual([]));

  test('brackets may go 32 deep, and no deeper', () => {
    const statusAt = (depth) => markerOf(force)(`${'('.repeat(depth)}1250${')'.repeat(depth)}`).status;
    expect([statusAt(32), statusAt(33)]).toEqual(['correct', 'invalid']);
  });

  test('powers bind more tightly than a minus, and to the right', () => {
    expect(markerOf({ value: -4 })('-2^2').status).toBe('correct');
    expect(markerOf({ value: 512 })('2^3^2').status).toBe('correct');
  });

  test('a product under a slash divides as a whole', () => {
    expect(
      exceptions(markerOf({ value: 42.44, unit: 'mm' }), 'correct', '4*100/3π ¦ 4(100)/(3π) mm ¦ 4*100/(3*pi) mm'),
    ).toEqual([]);
  });
});

describe('locales', () => {
  test.each([
    [
      'es',
      '1250 ¦ 1.250,0 ¦ 1 250 ¦ 1,250 kN ¦ 1.25 kN ¦ 1.250e3 ¦ 1.250.000 mN ¦ 1,250.0 ¦ 1250.000 ¦ 1,25 kilonewtons ¦ 127,5 kp ¦ 1´25 kN ¦ la fuerza es 1250 N ¦ aprox. 1250',
      '1.250 ¦ 1.250 kN',
    ],
    ['es-MX', '1,250 ¦ 1.250 kN ¦ 1,25 kN', '1,2,50'],
    ['de', '1.250,00 N ¦ 1,250 kN ¦ 1,25·10³ ¦ ca. 1250 ¦ 1250 Newton', '1.250'],
    ['de-CH', "1'250 ¦ 1’250.00 ¦ 1.250 kN ¦ 1,25 kN", '1,250'],
    ['fr', '1\u202f250,0 ¦ 1,250 kN ¦ 125 daN ¦ 1,25.10³ N', '1.250'],
    ['en-IN', '1,250 ¦ 12,50,000 mN', '1,25,0'],
    [
      'fa',
      '۱۲۵۰ نیوتن ¦ ۱٫۲۵ کیلونیوتن ¦ ۱.۲۵ کیلو نیوتون ¦ ۱٫۲۵ كيلو\u200cنيوتن ¦ ۱,۲۵۰ ¦ kN ۱٫۲۵ ¦ ۰/۰۰۱۲۵ MN ¦ ۲۵۰۰÷۲ ¦ (۲۵۰۰/۲) ¦ 2500/2 ¦ حدود ۱۲۵۰',
      '۱/۲۵ kN',
    ],
    ['no such locale!', '1,250 ¦ 1.25 kN', '1.2.5'],
  ])('%s', (locale, correct, invalid) => {
    const mark = markerOf(force, { locale });
    expect([...exceptions(mark, 'correct', correct), ...exceptions(mark, 'invalid', invalid)]).toEqual([]);
  });

  test('two readings are both spelt out, whichever is right', () => {
    for (const value of [1250, 1.25]) {
      expect(markerOf({ value }, { locale: 'es' })('1.250').feedback).toContain('«1.250» puede significar 1250 o 1,25');
    }
  });

  test('right-to-left typing may put the minus last', () => {
    expect(
      exceptions(markerOf({ ...force, value: -1250 }, { locale: 'fa' }), 'correct', '۱۲۵۰- ¦ ۱۲۵۰- نیوتن ¦ منفی ۱۲۵۰'),
    ).toEqual([]);
  });
});

describe('units', () => {
  test.each([
    [
      1250,
      'N',
      '1250N ¦ 1250 n ¦ 1.25 kn ¦ 1.25 Kn ¦ 1.25 k N ¦ 1.25 kilo-newtons ¦ 1.25 Kilo Newton ¦ 1250000 mN ¦ 281# ¦ 281 LBS. ¦ 281 pounds ¦ 281 pounds-force ¦ 281 lb_f ¦ 281 libras ¦ 127.5 kgf ¦ 127.5 kg-f ¦ 0.1275 t ¦ 0.1275 toneladas ¦ 1250 kg·m/s² ¦ 1250 kg m s^-2 ¦ 1250 kg m s-2',
    ],
    [2500, 'lb', '2.5k ¦ 2.5 K ¦ 2.5 kip ¦ 2.5 Kips ¦ 2.5 klb ¦ 1.25 tons ¦ 11.12 kN ¦ 2500 پوند'],
    [
      2000,
      'N*m',
      '2000 Nm ¦ 2000 N-m ¦ 2000 N m ¦ 2000 N.m ¦ 2000 N·m ¦ 2000 N × m ¦ 2000 N x m ¦ 2000 N•m ¦ 2000 NM ¦ 2 kNm ¦ 2 knm ¦ 2 KN-M ¦ 2e6 Nmm ¦ 2000 m·N ¦ 2000 newton metres ¦ 2000 Newton-meters ¦ 2000 newtons por metro ¦ 2000 نیوتن متر ¦ 2000 نیوتن\u200cمتر ¦ 2000 J ¦ 2000 N–m ¦ 2000 N⋅m CCW ¦ 2000 (N·m)',
    ],
    [
      2000,
      'lb*ft',
      '2000 ft-lbs ¦ 2000 ft.-lb. ¦ 2000 lbft ¦ 2000 ftlbs ¦ 2000 lbf·ft ¦ 2000 foot-pounds ¦ 2000 pound feet ¦ 2 k-ft ¦ 2 ft-k ¦ 2 kft ¦ 2 ft·kips ¦ 24 kip-in. ¦ 24000 in.-lb ¦ 24000 in. lb ¦ 24000 lb in CCW ¦ 2000 libras-pie ¦ 2000 #-ft',
    ],
    [
      500,
      'N/m',
      '500 N/m ¦ 500 N / m ¦ 0.5 kN per m ¦ 0.5 N/mm ¦ 500 N·m⁻¹ ¦ 500 N m^-1 ¦ 500 N m-1 ¦ 500 newtons por metro ¦ 500 نیوتن بر متر ¦ 34.26 plf ¦ 34.26 lb/ft ¦ 34.26 #/ft',
    ],
    [
      30,
      'in^2',
      '30 sq in ¦ 30 sq. in. ¦ 30 sqin ¦ 30 square inches ¦ 30 inches squared ¦ 30 in2 ¦ 30 in.² ¦ 30 in^(2) ¦ 30 IN^2 ¦ 30 pulg² ¦ 30 pulgadas cuadradas ¦ 193.5 cm² ¦ 193.5 ㎠ ¦ 193.5 سانتی\u200cمتر مربع ¦ 0.01935 مترمربع ¦ (5 in)(6 in) ¦ 5" x 6" ¦ (5.477 in)^2',
    ],
    [
      2e6,
      'mm^3',
      '2 L ¦ 2 litres ¦ 2000 cc ¦ 2000 cm3 ¦ 122 cu in ¦ 122 cubic inches ¦ 0.002 metros cúbicos ¦ 0.002 متر مکعب',
    ],
    [
      7.5e7,
      'mm^4',
      String.raw`7.5e7mm4 ¦ 7.5e7 mm 4 ¦ 75×10⁶mm⁴ ¦ 75e6 MM^4 ¦ 7500 cm**4 ¦ 75\times10^6\,\text{mm}^{4} ¦ 7500 cm a la cuarta ¦ 7500 centimeters to the fourth ¦ 75(10⁻⁶) m⁴`,
    ],
    [
      66.5,
      'in',
      `66.5" ¦ 66.5 in. ¦ 66.5'' ¦ 66.5” ¦ 66.5″ ¦ 66 1/2 in ¦ 66-1/2" ¦ 66½" ¦ 66 ½ inches ¦ 66¹⁄₂ in ¦ 5' 6.5" ¦ 5'6.5" ¦ 5'-6 1/2" ¦ 5’ - 6½” ¦ 5 ft 6.5 in ¦ 5ft6.5in ¦ 5 feet, 6.5 inches ¦ 5 ft-6 1/2 in. ¦ 5' 6.5 ¦ 5 pies y 6.5 pulgadas ¦ 5.54' ¦ 6 ft - 5.5 in ¦ 1.689 M ¦ 1.689 mts ¦ 1689 milímetros`,
    ],
    [-18, 'in', `-1' 6" ¦ −1 ft 6 in ¦ -1-1/2 ft ¦ -1 1/2 ft ¦ -1½'`],
    [
      40,
      'MPa',
      '40 mpa ¦ 40 Mpa ¦ 40 MPA ¦ 40 N/mm2 ¦ 40e6 N/(m^2) ¦ 40000 kN/m² ¦ 5.8 KSI ¦ 5800 lb/in.^2 ¦ 5800 pounds per square inch ¦ 40 مگاپاسکال',
    ],
    [4, 'kg*m^2', '4 kgm2 ¦ 4 kgm^2 ¦ 4 Kg-m² ¦ 4 kg.m2 ¦ 4 N·m·s² ¦ 2.95 slug-ft2 ¦ 2.95 slugs ft^2 ¦ 94.9 lbm·ft²'],
    [2000, 'kg', '2 t ¦ 2 tonnes ¦ 2 Mg ¦ 2000 kilos ¦ 2000 KG ¦ 2000 kgs ¦ 137 slugs ¦ 2 تن'],
  ])('%s %s', (value, unit, texts) => {
    const mark = markerOf({ value: unit === 'MPa' ? '40 MPa' : value, unit });
    expect(exceptions(mark, 'correct', texts)).toEqual([]);
  });

  test('case is not loose where it changes the meaning', () => {
    expect(exceptions(markerOf({ value: 2e6, unit: 'N' }), 'incorrect', '2 mN')).toEqual([]);
    expect(exceptions(markerOf({ value: 2e6, unit: 'N' }), 'invalid', '2 mn ¦ 2 Mn')).toEqual([]);
    expect(exceptions(markerOf({ value: '2 MPa', unit: 'MPa' }), 'invalid', '2 mPa')).toEqual([]);
    expect(exceptions(markerOf({ value: 2, unit: 'kg' }), 'invalid', '2 MG ¦ 4.41 lb')).toEqual([]);
  });

  test('a pure number takes a percentage but no unit', () => {
    const mark = markerOf({ value: 0.3 });
    expect([
      ...exceptions(mark, 'correct', '30% ¦ 30 percent ¦ tan 16.7° ¦ 3 N / 10 N ¦ μ = .3'),
      ...exceptions(mark, 'invalid', '0.3 N ¦ 0.3° ¦ 0.3 rad'),
    ]).toEqual([]);
  });

  test('zero needs no unit even where one is required', () => {
    expect(
      exceptions(markerOf({ value: 0, unit: 'N', unitRequired: true }), 'correct', '0 ¦ zero ¦ -0 ¦ 0.0 kN'),
    ).toEqual([]);
  });
});

describe('senses', () => {
  test('compression', () => {
    const texts = String.raw`1920C ¦ 1920 c ¦ 1.92kNC ¦ 1.92 kN(C) ¦ 1920 [C] ¦ 1920 N, compression ¦ 1920 N - compression ¦ 1920 in compression ¦ 1920 N in compression
      1920 N (compressive) ¦ 1920 comp. ¦ 1920 COMPR ¦ C 1920 ¦ (C) 1.92 kN ¦ Compression, 1920 N ¦ -1920 N (C) ¦ F_AD = 1.92 kN (C). ¦ 1920 N (compresión)
      1920 N a compresión ¦ 1920 en compresion ¦ ۱۹۲۰ نیوتن فشاری ¦ ۱۹۲۰ (فشار) ¦ 1.92\,\text{kN (C)} ¦ 431.6 lb C ¦ -1920 N = 1920 N (C) ¦ 1920 strut`;
    expect(exceptions(markerOf(member), 'correct', texts)).toEqual([]);
  });

  test('tension', () => {
    const texts =
      '1920 ¦ +1920 ¦ 1920T ¦ 1920 t ¦ 1920 N (T) ¦ 1920 tension ¦ 1920 N tensile ¦ 1920 (Tens.) ¦ 1920 tracción ¦ 1920 N en tensión ¦ ۱۹۲۰ کششی ¦ T = 1920 N';
    expect(exceptions(markerOf({ ...member, value: 1920 }), 'correct', texts)).toEqual([]);
  });

  test('a member with no force', () => {
    const texts =
      '0 ¦ 0 N ¦ 0 T ¦ 0 (C) ¦ 0 (zero-force) ¦ 0 kN (zero force member) ¦ zero ¦ Zero-force member ¦ ZFM ¦ none ¦ cero ¦ 0 (fuerza nula) ¦ صفر';
    expect(exceptions(markerOf({ ...member, value: 0 }), 'correct', texts)).toEqual([]);
  });

  test('senses that contradict the number, or each other, are invalid', () => {
    expect(
      exceptions(
        markerOf(member),
        'invalid',
        '-1920 T ¦ 1920 (zero-force) ¦ 1920 T or C ¦ 1920 (T/C) ¦ T 1920 C ¦ C ¦ 1920 ←',
      ),
    ).toEqual([]);
  });

  test('angles', () => {
    const texts = String.raw`-22.5 degrees ¦ -22.5 DEG ¦ -22.5˚ ¦ -22.5o ¦ minus 22.5 ¦ (-)22.5 ¦ 67.5° - π/2 ¦ -22.5⁰ ¦ -22.5^\circ ¦ -22.5 grados ¦ -۲۲٫۵ درجه ¦ -22°30' ¦ −22° 30′ 00″ ¦ 337°30' ¦ -22 deg 30 min ¦ -π/8 ¦ 15π/8 rad
      -0.3927 radians ¦ -0.3927*180/π ¦ -22.5*pi/180 ¦ 22.5 cw ¦ 22.5° clockwise ¦ 22.5° (C.W.) ¦ 22.5°↻ ¦ ↻ 22.5° ¦ 22.5° en sentido horario ¦ ۲۲٫۵ درجه ساعتگرد
      22.5° clockwise from the x axis ¦ 337.5° CCW ¦ 337.5 counter-clockwise ¦ 337.5° anticlockwise ¦ 337.5 antihorario ¦ ۳۳۷٫۵ پادساعتگرد ¦ θp = -22.5°
      atan(-1)/2 ¦ -0.5 tan⁻¹(1) ¦ arctan(-0.4142)° ¦ atan(-0.4142) rad ¦ atan(-0.4142)*180/pi ¦ =DEGREES(ATAN(-0.4142)) ¦ atan(1/0.4142) - 90 ¦ -1/16 rev`;
    expect(exceptions(markerOf(angle), 'correct', texts)).toEqual([]);
  });

  describe('arrows and turns', () => {
    const model = {
      type: 'structure',
      points: { A: [0, 0], B: [2, 0] },
      bodies: { beam: { points: ['A', 'B'] } },
      supports: { A: 'fixed' },
      loads: [{ at: 'B', force: [300, 400] }],
    };
    const markOf = (value, unit = 'N') => markerOf({ value, unit }, { model });

    test('give a component its sign', () => {
      expect(
        exceptions(
          markOf('reactions.A.x'),
          'correct',
          '300 ← ¦ 300 N← ¦ ←300 ¦ 300 N <- ¦ 300 N (left) ¦ 300 N to the left ¦ 300 N hacia la izquierda ¦ ۳۰۰ به سمت چپ',
        ),
      ).toEqual([]);
      expect(
        exceptions(
          markOf('reactions.A.y'),
          'correct',
          '400 N ↓ ¦ 400 downward ¦ 400 N hacia abajo ¦ 0.4 kN acting down',
        ),
      ).toEqual([]);
      expect(exceptions(markOf('reactions.A.moment', 'N*m'), 'correct', '800 N·m CW ¦ 800 ↻')).toEqual([]);
      expect(markOf('reactions.A.x')('300 →')).toMatchObject({ status: 'incorrect', diagnosis: 'sign' });
      expect(markOf('reactions.A.x')('300 ↓').status).toBe('invalid');
    });

    test('leave a size as it is', () => {
      expect(exceptions(markOf('reactions.A.magnitude'), 'correct', '500 N ↙ ¦ 500 N down the slope')).toEqual([]);
      expect(exceptions(markOf('abs(reactions.A.x)'), 'correct', '300 N ←')).toEqual([]);
    });

    test('are not guessed at where the positive direction is unknown', () => {
      expect(markOf('-reactions.A.x')('300 N ←').status).toBe('invalid');
    });
  });
});

describe('what was understood', () => {
  test.each([
    [force, '1,250', '1250 N'],
    [force, '1.25 KN', '1.25 kN'],
    [force, '-1237.4999', '−1237.4999 N'],
    [force, '1000/3', '333.333 N'],
    [force, '2 kN·m / 4 m', '500 N'],
    [{ value: 1, unit: 'mm^4' }, '7.53e7 mm4', '75.3 × 10⁶ mm⁴'],
    [{ value: 1, unit: 'm' }, `5' 6"`, '5.5 ft'],
    [member, '-1.92 kN', '1.92 kN (C)'],
    [angle, '22.5 CW', '−22.5°'],
    [angle, 'pi/8', '0.392699 rad'],
  ])('%j reads %s as %s', (answer, text, readAs) => expect(markerOf(answer)(text).readAs).toBe(readAs));

  test('an invalid answer is told what was expected', () => {
    expect(markerOf(force)('5 kg').feedback).toBe(
      'kg measures another kind of quantity. Give a number in N, or in another unit of the same kind.',
    );
  });
});

test('a remark on precision or units leaves the value as it is', () => {
  const [load, ratio] = [markerOf({ value: 1250, unit: 'N' }), markerOf({ value: 0.35 })];
  const loads = '1250 N (3 s.f.) ¦ 1.25 kN to 3 sig figs ¦ 1250, 3sf ¦ 1.25 kN (2 d.p.) ¦ 1.25*kN ¦ pow(50, 2)/2';
  expect(exceptions(load, 'correct', loads)).toEqual([]);
  expect(exceptions(ratio, 'correct', '0.35 (no units) ¦ 0.35 unitless')).toEqual([]);
  expect(exceptions(load, 'invalid', 'pow(1250) ¦ 1250 N from the top')).toEqual([]);
});

test('a limit may be given as a bound, on its own side', () => {
  // 100 (sin 30° − 0.2 cos 30°) = 32.7 N just holds the block.
  const model = { preset: 'slope', angle: '30 deg', weight: 100, friction: 0.2 };
  const least = markerOf({ value: 'limits.P.min', unit: 'N' }, { model });
  expect(exceptions(least, 'correct', 'P ≥ 32.7 N ¦ >= 32.7 ¦ P > 32.7 ¦ at least 32.7 N')).toEqual([]);
  expect(exceptions(least, 'invalid', 'P ≤ 32.7 ¦ 32.7 ≤ P ≤ 67.3')).toEqual([]);
});

test('T and C may touch the unit, and say nothing of a moment', () => {
  expect(exceptions(markerOf(member), 'correct', '1.92 kNC ¦ 1920 NC ¦ 1.92kNC')).toEqual([]);
  expect(exceptions(markerOf({ value: 1500, unit: 'N*m' }), 'invalid', '1500 T ¦ 1500 N·m (C)')).toEqual([]);
});

test('the same unit text is read afresh for an answer of another kind', () => {
  expect(markerOf({ value: 2, unit: 'kip' })('2 k').status).toBe('correct');
  expect(markerOf({ value: 2, unit: 'kN' })('2 k').status).toBe('invalid');
});

test('a negative number with a unit is shown with all its typed figures', () => {
  expect(markerOf(force)('-1.2345678 kN').readAs).toBe('−1.2345678 kN');
});
