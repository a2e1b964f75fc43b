export * from './auto';
export * from './charts';
export * from './controls';
export * from './engine';
export * from './hooks';
export * from './manager';

// These classes are exported as types alone, which the declaration build forgets across `export *`.
export type {
  CombinationPer,
  Engine,
  FieldExpression,
  FilterBuilder,
  Measure,
  Per,
  Windowed,
} from './engine';
export type { InteractionManager } from './manager';
