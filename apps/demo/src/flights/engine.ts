import { createEngine, httpProvider } from 'imkit';

const WEEKDAYS = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'];

/** The server defines the flights' fields. The page adds one that names the days of the week. */
export const engine = createEngine({
  // Presets such as "Last 7 days" count back from the last day of the data.
  now: () => Date.parse('2001-06-30T23:59:59Z'),
  sources: {
    flights: {
      provider: httpProvider({ url: '/api' }),
      fields: {
        // Hours with no flights keep their place in the heat map.
        hour: { label: 'Hour', members: [...Array(24).keys()] },
        weekday: {
          label: 'Weekday',
          dependencies: ['dayOfWeek'],
          function: (day: number) => ({ value: WEEKDAYS[day - 1], order: day }),
          reverse: (name: string) => WEEKDAYS.indexOf(name) + 1,
        },
      },
      hierarchies: { place: ['state', 'city', 'airport'] },
    },
  },
});
