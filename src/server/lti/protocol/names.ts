const SPEC = 'https://purl.imsglobal.org/spec/';

export const LTI = `${SPEC}lti/claim/`;
export const DEEP_LINKING = `${SPEC}lti-dl/claim/`;
export const GRADES_CLAIM = `${SPEC}lti-ags/claim/endpoint`;
export const ROSTER_CLAIM = `${SPEC}lti-nrps/claim/namesroleservice`;
export const TOOL_CONFIGURATION = `${SPEC}lti-tool-configuration`;
export const PLATFORM_CONFIGURATION = `${SPEC}lti-platform-configuration`;
export const LTI_VERSION = '1.3.0';

export const SCOPES = {
  score: `${SPEC}lti-ags/scope/score`,
  lineItems: `${SPEC}lti-ags/scope/lineitem`,
  readLineItems: `${SPEC}lti-ags/scope/lineitem.readonly`,
  roster: `${SPEC}lti-nrps/scope/contextmembership.readonly`,
};

export const MEDIA_TYPES = {
  score: 'application/vnd.ims.lis.v1.score+json',
  lineItem: 'application/vnd.ims.lis.v2.lineitem+json',
  lineItems: 'application/vnd.ims.lis.v2.lineitemcontainer+json',
  roster: 'application/vnd.ims.lti-nrps.v2.membershipcontainer+json',
};

/** Custom values for the whole tool. Moodle lets these override a link's, so the two levels share no name. */
export const TOOL_CUSTOM = { time_zone: '$Person.address.timezone' };

/** Custom values for one link. They survive a course copy, and the history then says which course it came from. */
export function linkCustom(assignmentId: string): Record<string, string> {
  return { assignment_id: assignmentId, context_history: '$Context.id.history' };
}

/** A launch whose target is this path opens the course, and not an assignment. */
export const COURSE_TARGET = '/lti/launch/course';
