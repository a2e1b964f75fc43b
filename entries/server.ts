export * from '@imkit/server';
