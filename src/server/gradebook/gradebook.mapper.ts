import { hasWork, itemPoints, maxPoints, roundPoints, TOTAL } from '../assignments/policy/grade.js';
import type { Rules } from '../assignments/rules.js';
import type { AssignmentGrade, CourseGrade, Grade } from './gradebook.schemas.js';
import type { Position } from './ledger/standing.js';
import type { RollLine, Student } from './roll.js';

export function mapAssignmentGrade(rules: Rules, { student, positionIn }: RollLine): AssignmentGrade {
  const position = positionIn(rules.id);
  const items = rules.items.map((item) => ({
    id: item.id,
    points: itemPoints(item, position),
    attempts: position.tallies[item.id]?.attempts ?? 0,
  }));
  return { ...mapStudent(student), ...mapGrade(rules, position), items };
}

export function mapCourseGrade(assignments: readonly Rules[], { student, positionIn }: RollLine): CourseGrade {
  const grades = assignments.map((rules) => ({ assignmentId: rules.id, ...mapGrade(rules, positionIn(rules.id)) }));
  const sum = (field: 'points' | 'maxPoints'): number =>
    roundPoints(grades.reduce((total, grade) => total + grade[field], 0));
  return { ...mapStudent(student), points: sum('points'), maxPoints: sum('maxPoints'), grades };
}

function mapStudent({ userId, name, email, studentId, section }: Student): Omit<Student, 'loginId' | 'lmsId'> {
  return { userId, name, email, studentId, section };
}

function mapGrade({ items }: Rules, position: Position): Grade {
  return {
    points: position.points,
    maxPoints: maxPoints(items),
    hasWork: hasWork(position),
    isLate: items.some(({ id }) => position.tallies[id]?.isLate),
    isOverridden: TOTAL in position.overrides || items.some(({ id }) => id in position.overrides),
  };
}
