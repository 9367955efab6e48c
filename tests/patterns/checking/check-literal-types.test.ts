import { PATTERN, testMarked } from '../support.js';

testMarked({
  'an enum': `
    /** @pattern ^[A-Z]+$ */ enum Name { Good = 'A', Bad = «'b'», Count = 1 }
    const name: Name = Name.Bad;`,
  'an interface that narrows a tagged member': `
    interface Message { /** @pattern ^[A-Z]+$ */ type: string; free: string }
    interface Left extends Message { type: 'A' | «'b'»; free: 'b' }
    interface Open extends Message { type: string }
    const open: Open = { type: «'b'», free: 'b' };
    class Joined implements Message { type: «'b'» = 'b' as never; free = 'b'; }`,
  'literals beside a Pattern': `${PATTERN}
    type Shouted = Pattern<'^[A-Z]+$'>;
    type Names = 'A' | 'b';
    type All = [Shouted & ('A' | «'b'»), Pattern<'^[A-Z]+$', 'A' | «'b'»>, Shouted & «Names», Shouted | 'b', Record<Shouted, 'b'>];`,
});

testMarked({
  'a type argument against a tagged constraint': `
    /** @pattern ^[A-Z]+$ */ type Upper = string;
    type Named<T extends Upper = «'x'», U = 'x'> = { name: T; other: U };
    interface Base<T extends Upper> { name: T }
    declare class Box<T extends Upper> { name: T }
    declare function emit<T extends Upper>(): T;
    type A = Named<'A' | «'b'», 'c'>; type B<T extends Upper> = Named<T>; interface C extends Base<«'c'»> {}
    emit<«'d'»>(); emit<'D'>(); new Box<«'e'»>();`,
});
