import account from './account.json';
import admin from './admin.json';
import analytics from './analytics.json';
import assignments from './assignments.json';
import authoring from './authoring.json';
import bank from './bank.json';
import common from './common.json';
import courses from './courses.json';
import errors from './errors.json';
import extensions from './extensions.json';
import grades from './grades.json';
import library from './library.json';
import lms from './lms.json';
import problem from './problem.json';
import regrade from './regrade.json';
import roster from './roster.json';
import rules from './rules.json';
import shell from './shell.json';
import signIn from './signIn.json';
import webhooks from './webhooks.json';
import work from './work.json';

/** The source language, which also gives the keys their types. */
export default {
  account,
  admin,
  analytics,
  assignments,
  authoring,
  bank,
  common,
  courses,
  errors,
  extensions,
  grades,
  library,
  lms,
  problem,
  regrade,
  roster,
  rules,
  shell,
  signIn,
  webhooks,
  work,
};
