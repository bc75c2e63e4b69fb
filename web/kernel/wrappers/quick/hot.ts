/**
 * Gives a method code of its own, so that the engine can call the native one directly and allocate nothing.
 *
 * That code passes on only primitives, views of buffers, and the guest's own wrappers. It leaves any other call to the
 * general handler. The browser may call what a guest has put on a view, from the realm of the method, so no view goes to
 * one that is called by name: that is the container's.
 */

import { tameError } from '../../bridge/errors.ts';
import type { Handler } from '../../bridge/real.ts';
import type { Member } from '../../bridge/seam.gen.ts';
import type { Type } from '../idl-types.ts';
import { type Interface, interfaceNamed } from '../interface.ts';
import { scrub } from '../scrub.ts';
import { Hot, Tame } from '../slot.ts';

/** Gives a test that an argument can pass, which may leave its real object in a variable, and what then passes. */
function passing(type: Type, a: string, direct: boolean): [test: string, real: string] {
  const primitive = `(typeof ${a}==='object'?${a}===null:typeof ${a}!=='function')`;
  if (typeof type === 'string') return [primitive, a];
  if (type.buffer && direct) return [`(isView(${a})||${primitive})`, a];
  if (!type.interfaces) return [primitive, a];
  const fits = type.interfaces.map((name) => `t.iface.id===${interfaceNamed(name).id}`).join('||');
  return [`(${primitive}?(r${a}=${a},true):(t=slotOf(${a}))&&t.guest===g&&t.guard===0&&(${fits})&&(r${a}=t.real))`, `r${a}`];
}

export function hotMethod({ id }: Interface, member: Member, native: Handler | undefined, general: Handler): Handler {
  const names = (member.params as Type[]).map((_, i) => `a${i}`);
  const direct = !!native && !member.fastPath;
  const passes = (member.params as Type[]).map((type, i) => passing(type, `a${i}`, direct));
  // The number of arguments chooses among overloads.
  let calls = '';
  for (let count = member.needs ?? 0; count <= names.length; count++) {
    const reals = passes.slice(0, count).map(([, real]) => real);
    calls += `n===${count}?${direct ? `native.call(${['r', ...reals]})` : `s.real.${member.name}(${reals})`}:`;
  }
  const tests = passes.map(([test]) => `&&${test}`).join('');
  // Reading a property of the real object tells the engine its shape, without which it takes the slow way to a native method.
  const text = `return {${member.name}(${names}){
    const n=arguments.length,s=receiver(this);let g,t,r,result${names.map((a) => `,r${a}`).join('')};
    if(!(s&&s.iface.id===${id}&&!(g=s.guest).checked&&n>=${member.needs ?? 0}&&n<=${names.length}${tests}&&(r=s.real).constructor))
      return apply(general,this,arguments);
    try{result=${calls}0;return typeof result==='object'?scrub(g,result,s):result}catch(error){throw tameError(error)}
  }}.${member.name}`;
  const given = {
    native,
    general,
    scrub,
    tameError,
    receiver: Hot.slot,
    slotOf: Tame.slot,
    isView: ArrayBuffer.isView,
    apply: Reflect.apply,
  };
  return Function(...Object.keys(given), text)(...Object.values(given));
}
