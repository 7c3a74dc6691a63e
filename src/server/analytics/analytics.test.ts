import { addStudents, publish, read, submit, variantOf } from '../../../test/support/coursework.js';
import { createCourse } from '../../../test/support/people.js';
import { caseSource } from '../../../test/support/problems.js';
import { useServer } from '../../../test/support/server.js';

const server = useServer();

/** A b×h plate, with a half-disc of radius r taken from its left edge (sign −1) or wrongly added (+1). */
const area = ({ b, h, r }, sign) => `${b * h + (sign * Math.PI * r ** 2) / 2} mm^2`;
const right = (parameters) => ({ A: area(parameters, -1), ybar: `${parameters.h / 2}` });
const holeAdded = (parameters) => ({ ...right(parameters), A: area(parameters, +1) });
const lost = (parameters) => ({ ...holeAdded(parameters), ybar: '0.0123' });

test('each part shows its success, its attempts and how common each mistake was', async () => {
  const course = await createCourse(server);
  const students = await addStudents(server, course, 5);
  const assignment = await publish(server, course, { source: caseSource('area-notched-plate') });
  const attempts = [[right], [right], [right, holeAdded], [lost, holeAdded, right], [lost, lost]];
  for (const [index, person] of students.entries()) {
    const variant = await variantOf(server, person, assignment);
    for (const answers of attempts[index]) await submit(server, person, variant, answers(variant.parameters));
  }
  const { problems, ...grades } = await read(server, `/assignments/${assignment.id}/analytics`, course.assistant);

  expect(grades).toMatchObject({ students: 7, started: 5, distribution: [1, 0, 0, 0, 0, 0, 4, 0, 0, 0] });
  expect(grades.medianPoints).toBeCloseTo(20 / 3, 5);
  expect(problems).toMatchObject([{ assigned: 7, attempted: 5, firstTrySuccess: 0, hardVariants: [] }]);
  const [A, xbar] = problems[0].parts;
  expect(A).toMatchObject({ attempted: 5, firstTrySuccess: 0.6, finalSuccess: 0.8, meanAttempts: 1.6 });
  expect(A.discrimination).toBeCloseTo(1, 12);
  expect(A.mistakes).toEqual([{ id: 'hole-added', label: expect.stringMatching(/hole/), students: 3, share: 0.6 }]);
  expect(xbar).toMatchObject({ name: 'xbar', attempted: 0, firstTrySuccess: null, mistakes: [] });
});
