import { useState, type ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { byId, client } from '../../../api/client.js';
import type { Schema } from '../../../api/types.js';
import { useFields } from '../../../lib/use-fields.js';
import { FormDialog, type Closable } from '../../../ui/dialog.js';
import { Select, TextField } from '../../../ui/fields.js';
import { endpointsFor, PRESETS, type Endpoints, type PresetName } from './presets.js';

const URLS = ['authUrl', 'tokenUrl', 'jwksUrl'] as const;

/** Registers an LMS by hand, or edits a registration. */
export function PlatformDialog({ platform, onClose }: Closable & { platform?: Schema<'LmsPlatform'> }): ReactNode {
  const t = useTranslations('lms.admin');
  const save = useTranslations('common')('save');
  const { values, bind, update } = useFields({
    name: platform?.name ?? '',
    issuer: platform?.issuer ?? '',
    clientId: platform?.clientId ?? '',
    deploymentIds: platform?.deploymentIds.join(', ') ?? '',
    authUrl: platform?.authUrl ?? '',
    tokenUrl: platform?.tokenUrl ?? '',
    jwksUrl: platform?.jwksUrl ?? '',
    tokenAudience: platform?.tokenAudience ?? '',
  });
  const { issuer, ...rest } = values;
  const body = {
    ...rest,
    name: values.name.trim() || undefined,
    deploymentIds: values.deploymentIds.split(/[\s,]+/).filter(Boolean),
    tokenAudience: values.tokenAudience.trim() || null,
  };
  const action = () =>
    platform
      ? client.PATCH('/api/v1/lti/platforms/{id}', { ...byId(platform.id), body })
      : client.POST('/api/v1/lti/platforms', { body: { ...body, issuer } });
  return (
    <FormDialog wide title={platform?.name ?? t('byHand')} submitLabel={save} action={action} onClose={onClose}>
      {!platform && <PresetFields onChange={update} />}
      <div className="columns">
        <TextField label={t('name')} maxLength={200} dir="auto" {...bind('name')} />
        <TextField label={t('fields.issuer')} isRequired isReadOnly={!!platform} dir="ltr" {...bind('issuer')} />
      </div>
      <div className="columns">
        <TextField label={t('fields.clientId')} isRequired dir="ltr" {...bind('clientId')} />
        <TextField
          label={t('fields.deploymentIds')}
          description={t('deploymentsNote')}
          dir="ltr"
          {...bind('deploymentIds')}
        />
      </div>
      {URLS.map((name) => (
        <TextField key={name} label={t(`fields.${name}`)} type="url" isRequired {...bind(name)} />
      ))}
      <TextField
        label={t('fields.tokenAudience')}
        description={t('audienceNote')}
        dir="ltr"
        {...bind('tokenAudience')}
      />
    </FormDialog>
  );
}

function PresetFields({ onChange }: { onChange: (endpoints: Endpoints) => void }) {
  const t = useTranslations('lms.admin');
  const [{ name, site }, setChoice] = useState<{ name: PresetName | ''; site: string }>({ name: 'Moodle', site: '' });
  function choose(name: PresetName | '', site: string) {
    setChoice({ name, site });
    if (name && (site || !PRESETS[name].needsSite)) onChange(endpointsFor(name, site));
  }
  const options = (Object.keys(PRESETS) as PresetName[]).map((value) => ({ value, label: value }));
  return (
    <div className="columns">
      <Select<PresetName | ''>
        label={t('product')}
        value={name}
        onChange={(name) => choose(name, site)}
        options={[...options, { value: '', label: t('otherProduct') }]}
      />
      {name && PRESETS[name].needsSite && (
        <TextField
          label={t('site')}
          dir="ltr"
          placeholder="https://lms.example.edu"
          value={site}
          onChange={(site) => choose(name, site)}
        />
      )}
    </div>
  );
}
