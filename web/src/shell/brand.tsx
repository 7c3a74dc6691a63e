import type { ReactNode } from 'react';
import { Link } from 'react-router';
import logo from './logo.svg';

export function Brand(): ReactNode {
  return (
    <Link to="/" className="brand">
      <img src={logo} alt="" width={28} height={28} />
      <span className="wide-only">Varignon</span>
    </Link>
  );
}
