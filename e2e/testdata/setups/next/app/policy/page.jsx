'use client';
import 'domita';

const urlPolicy = (url, { kind }) => (kind === 'script' ? null : url);

export default function Page() {
  return <domita-frame src="/scripted.html" options={{ urlPolicy }} />;
}
