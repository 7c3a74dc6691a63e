import type { ReactNode } from 'react';
import { Tabs as AriaTabs, Tab, TabList, TabPanel } from 'react-aria-components';
import { Boundary } from './boundary.js';
import './page.css';

interface Panel {
  id: string;
  label: string;
  content: ReactNode;
  /** Keeps its state while another panel is shown. */
  staysMounted?: boolean;
}

interface Props {
  label: string;
  tabs: Panel[];
  selected?: string;
  onSelect?: (id: string) => void;
}

/** Panels within one page. For tabs that are pages of their own, see `TabLinks`. */
export function Tabs({ label, tabs, selected, onSelect }: Props): ReactNode {
  return (
    <AriaTabs className="tab-set" selectedKey={selected} onSelectionChange={(id) => onSelect?.(String(id))}>
      <TabList aria-label={label} className="tabs">
        {tabs.map(({ id, label }) => (
          <Tab key={id} id={id} className="tab">
            {label}
          </Tab>
        ))}
      </TabList>
      {tabs.map(({ id, content, staysMounted }) => (
        <TabPanel key={id} id={id} className="tab-panel" shouldForceMount={staysMounted}>
          <Boundary>{content}</Boundary>
        </TabPanel>
      ))}
    </AriaTabs>
  );
}
