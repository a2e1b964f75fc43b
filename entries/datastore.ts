export * from '@imkit/datastore';
