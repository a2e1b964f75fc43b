export * from './auto';
export * from './charts';
export * from './controls';
export * from './engine';
export * from './hooks';
export * from './manager';
