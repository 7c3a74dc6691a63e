import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { Titled } from '../../ui/table.js';
import { useAssignment } from '../assignments/use-assignment.js';

/** Leads to one student's work on the assignment that the address names. */
export function StudentLink({
  userId,
  name,
  email,
}: {
  userId: string;
  name: string;
  email?: string | null;
}): ReactNode {
  const { path } = useAssignment();
  return <Titled title={<Link to={`${path}/students/${userId}`}>{name}</Link>} detail={email} />;
}
