export interface Tour {
  readonly publicUrl: string;
  readonly courseId: string;
  readonly instructorToken: string;
  readonly studentToken: string;
  /** A problem that the student can still answer. */
  readonly sample?: { readonly itemId: string; readonly variantId: string; readonly answer: string };
}

export function instructions({ publicUrl, courseId, instructorToken, studentToken, sample }: Tour): string {
  const link = (token: string): string => `${publicUrl}/enter#token=${token}&to=/courses/${courseId}`;
  const curl = (token: string, path: string): string =>
    `  curl -H "Authorization: Bearer $${token}" ${publicUrl}/api/v1${path}`;
  const answering = sample && [
    curl('STUDENT', `/items/${sample.itemId}/variant`),
    `${curl('STUDENT', `/variants/${sample.variantId}/submissions`)} \\`,
    `    -H 'Content-Type: application/json' -d '${JSON.stringify({ answers: { [sample.answer]: '42' } })}'`,
  ];
  return [
    'The demo course has made-up students and work. Open it in a browser:',
    `  as its instructor  ${link(instructorToken)}`,
    `  as a student       ${link(studentToken)}`,
    '',
    'Or use the API:',
    `  INSTRUCTOR=${instructorToken}`,
    `  STUDENT=${studentToken}`,
    ...(answering ?? []),
    curl('INSTRUCTOR', `/courses/${courseId}/grades.csv`),
  ].join('\n');
}
