import type * as TS from 'typescript';
import { bound } from './binder.js';
import { ts } from './typescript.js';

/** A point in the binder's control flow graph. */
export interface FlowNode {
  flags: number;
  node?: TS.Node;
  antecedent?: FlowNode | FlowNode[];
  /** A label's antecedents before TypeScript 5.5. */
  antecedents?: FlowNode[];
}

type FlowFlags = Record<'Assignment' | 'Call' | 'Condition' | 'Start' | 'TrueCondition' | 'Unreachable', number>;

export const flowFlags = (): FlowFlags => (ts as unknown as { FlowFlags: FlowFlags }).FlowFlags;

export const flowNodeOf = (node: TS.Node | undefined): FlowNode | undefined =>
  node && (bound(node) as { flowNode?: FlowNode }).flowNode;

export const antecedentsOf = (flow: FlowNode): FlowNode | FlowNode[] | undefined => flow.antecedents ?? flow.antecedent;

/** The `switch` whose clause a point opens. It moved into `node` in TypeScript 5.5. */
export const switchOf = (flow: FlowNode): TS.SwitchStatement | undefined =>
  ((flow.node ?? flow) as { switchStatement?: TS.SwitchStatement }).switchStatement;
