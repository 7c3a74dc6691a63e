import { pointsOf, submit, variantOf } from '../support/coursework.js';
import { arrange, createCourse } from '../support/people.js';
import { caseSource } from '../support/problems.js';
import { useServer } from '../support/server.js';

const server = useServer();

/** One case of each topic, worked out by hand from the parameters that the student is given. */
const WORKED = {
  'area-notched-plate': ({ b, h, r }) => {
    const area = b * h - (Math.PI * r ** 2) / 2;
    return { A: `${area} mm^2`, xbar: `${((b ** 2 * h) / 2 - (2 * r ** 3) / 3) / area}`, ybar: `${h / 2000} m` };
  },
  'area-tee-section': ({ b, h, t }) => {
    const ybar = (b * (h + t / 2) + h ** 2 / 2) / (b + h);
    const Ix = (b * t ** 3 + t * h ** 3) / 12 + b * t * (h + t / 2 - ybar) ** 2 + t * h * (h / 2 - ybar) ** 2;
    return { ybar: `${ybar} in`, Ix: `${Ix} in^4`, Iy: `(${t} * ${b}^3 + ${h} * ${t}^3) / 12` };
  },
  'truss-with-deck': ({ w, h }) => {
    // The deck's 3w acts 10 ft from A. Joint D gives CD, and the shear in the last panel gives CG.
    const Dy = (3 * w * 10 + 1000 * 15) / 18;
    const CG = ((Dy - 1000) * Math.hypot(3, h)) / h;
    return { Cy: `${2 * w}`, Dy: `${Dy} lb`, CD: `${(Dy * 3) / h} lb (T)`, CG: `${CG} lb tension` };
  },
  'pulley-compound': ({ WA }) => ({ sling: `${WA / 2} lb`, WB: `${WA}/4` }),
  'friction-does-it-move': ({ W, P, mu }) => {
    const [needed, available] = [Math.abs(0.6 * W - 0.8 * P), mu * (0.8 * W + 0.6 * P)];
    return {
      needed: `${needed.toFixed(6)} N`,
      available: `${available / 1000} kN`,
      rests: needed <= available ? 'yes' : 'no',
    };
  },
};

test("from an instructor's files to a student's stored grade", async () => {
  const { id, instructor, student, classmate } = await createCourse(server);
  const items = [];
  for (const name of Object.keys(WORKED)) {
    const headers = { 'content-type': 'application/yaml' };
    const upload = await server.request('POST', `/courses/${id}/problems`, {
      token: instructor.token,
      body: caseSource(name),
      headers,
    });
    items.push({ problemId: upload.body.id, points: 4 });
  }
  const assignment = await arrange(
    server,
    `/courses/${id}/assignments`,
    { title: 'Review', items, maxAttempts: 1 },
    instructor.token,
  );
  await arrange(server, `/assignments/${assignment.id}/publish`, {}, instructor.token);

  for (const [index, work] of Object.values(WORKED).entries()) {
    const variant = await variantOf(server, student, assignment, index);
    expect((await submit(server, student, variant, work(variant.parameters))).body).toMatchObject({ score: 1 });

    const theirs = await variantOf(server, classmate, assignment, index);
    expect(theirs.parameters).not.toEqual(variant.parameters);
    expect((await submit(server, classmate, theirs, { [theirs.answers[0].name]: '987654' })).body.score).toBe(0);
  }
  expect(await pointsOf(server, assignment, student)).toBe(20);
  expect(await pointsOf(server, assignment, classmate)).toBe(0);
});
