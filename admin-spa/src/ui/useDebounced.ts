import { useEffect, useState } from 'react';

/** The value once it has stopped changing. */
export function useDebounced<T>(value: T, delay = 200, initial = value): T {
  const [settled, setSettled] = useState(initial);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(value), delay);
    return () => clearTimeout(timer);
  }, [value, delay]);
  return settled;
}
