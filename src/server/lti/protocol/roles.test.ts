import { LIS } from '../../../../test/support/lms/vocabulary.js';
import { roleFrom } from './roles.js';

it.each([
  [['membership#Instructor', 'membership/Instructor#TeachingAssistant'], 'assistant'],
  [['membership/Instructor#TeachingAssistantSection'], 'assistant'],
  [['membership#Learner', 'membership#Instructor'], 'instructor'],
  [['membership#Administrator'], 'instructor'],
  [['membership#Learner', 'membership#ContentDeveloper'], 'designer'],
  [['membership#Learner', 'institution/person#Instructor', 'system/person#Administrator'], 'student'],
  [['membership#Learner', 'membership/Learner#Instructor'], 'student'],
  [['membership#Mentor', 'institution/person#Administrator'], undefined],
  [['institution/person#Learner', 'membership#InstructorEmeritus', 'membership#instructor'], undefined],
  [[], undefined],
])('%j is %s', (roles, expected) => {
  expect(roleFrom(roles.map((role) => LIS + role))).toBe(expected);
});

it('reads the deprecated bare names, and no other vocabulary', () => {
  expect(roleFrom(['Learner'])).toBe('student');
  expect(roleFrom(['Instructor'])).toBe('instructor');
  expect(
    roleFrom(['https://example.edu/membership#Instructor', 'urn:lti:instrole:ims/lis/Instructor']),
  ).toBeUndefined();
});
