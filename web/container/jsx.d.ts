import type { DomitaFrame } from './frame.ts';
import type { Violation } from './options.ts';

/** What `<domita-frame>` takes in JSX, beside what any element does. */
export interface DomitaFrameProps extends Partial<Pick<DomitaFrame, 'src' | 'allow' | 'options' | 'runtime'>> {
  profile?: 'gadget' | 'app';
  'guest-id'?: string;
  onload?: (event: Event) => void;
  onerror?: (event: ErrorEvent) => void;
  onviolation?: (event: CustomEvent<Violation>) => void;
}

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements {
      // @ts-ignore: a project without React lacks these names
      'domita-frame': DetailedHTMLProps<HTMLAttributes<DomitaFrame>, DomitaFrame> & DomitaFrameProps;
    }
  }
}
