'use client';
import 'domita';

export default function Page() {
  return <domita-frame src="/guest.html" />;
}
