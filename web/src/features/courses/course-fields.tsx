import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import type { Fields } from '../../lib/use-fields.js';
import { Select, TextField } from '../../ui/fields.js';

export function CourseFields({ values, bind }: Fields<{ name: string; timeZone: string }>): ReactNode {
  const t = useTranslations('courses');
  const zones = new Set(['UTC', ...Intl.supportedValuesOf('timeZone'), values.timeZone]);
  return (
    <>
      <TextField label={t('name')} isRequired maxLength={200} {...bind('name')} />
      <Select
        label={t('timeZone')}
        description={t('timeZoneNote')}
        options={[...zones].map((zone) => ({ value: zone, label: zone.replaceAll('_', ' ') }))}
        {...bind('timeZone')}
      />
    </>
  );
}
