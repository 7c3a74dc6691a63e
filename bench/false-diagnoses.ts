import { falseDiagnoses } from '../test/support/false-diagnoses.js';

const percent = (share: number): string => `${(100 * share).toFixed(1)}%`;

const { wrong, share, answers } = falseDiagnoses({ variants: 10, guesses: 500 });
console.log(
  `${percent(share)} of ${wrong} random wrong answers, over ${answers.length} answers, get a diagnosis. The highest:`,
);
for (const one of answers.slice(0, 5)) console.log(`  ${percent(one.share)}  ${one.answer}`);
