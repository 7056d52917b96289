import { useKeepParams } from '@/ui';
import type { ReactNode } from 'react';
import { Link } from 'react-router-dom';
import { addressOf, useShown } from './context';
import type { Target } from './types';

interface TargetLinkProps {
  target: Target | undefined;
  /** Applies only when there is somewhere to go. */
  className: string;
  label?: string;
  children: ReactNode;
}

export function TargetLink({ target, className, label, children }: TargetLinkProps) {
  const address = addressOf(useShown(), target);
  const keepParams = useKeepParams();
  if (!target || !address) return children;
  const shared = { className, children, 'aria-label': label };
  return 'href' in target ? <a href={address} {...shared} /> : <Link to={keepParams(address)} {...shared} />;
}
