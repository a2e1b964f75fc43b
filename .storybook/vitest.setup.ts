import { commands } from 'vitest/browser';

// Stories also run in Storybook itself, where this module cannot be imported.
Object.assign(globalThis, { browserCommands: commands });
