import { Ellipsis, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { Menu as AriaMenu, MenuItem, MenuTrigger, Popover } from 'react-aria-components';
import { Button } from './button.js';
import './overlays.css';

export interface MenuEntry {
  label: string;
  icon?: LucideIcon;
  isDangerous?: boolean;
  /** The language of the label, where it is not the page's. */
  lang?: string;
  onAction: () => void;
}

interface Props {
  /** False entries are left out. */
  entries: (MenuEntry | false)[];
  /** The button that opens it, or the label for a button of three dots. */
  trigger: ReactNode;
}

export function Menu({ entries, trigger }: Props): ReactNode {
  return (
    <MenuTrigger>
      {typeof trigger === 'string' ? <Button variant="quiet" icon={Ellipsis} aria-label={trigger} /> : trigger}
      <Popover placement="bottom end" className="popover">
        <AriaMenu className="menu">
          {entries
            .filter((entry) => entry !== false)
            .map(({ label, icon: Icon, isDangerous, lang, onAction }) => (
              <MenuItem
                key={label}
                textValue={label}
                lang={lang}
                onAction={onAction}
                className={isDangerous ? 'menu-item dangerous' : 'menu-item'}
              >
                {Icon && <Icon />}
                {label}
              </MenuItem>
            ))}
        </AriaMenu>
      </Popover>
    </MenuTrigger>
  );
}
