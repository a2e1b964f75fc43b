import { time } from './timing';

const WARM_UP = 3;

/** Times the contenders in alternation, so that machine noise affects all of them equally. */
export async function race<Name extends string>(
  contenders: Readonly<Record<Name, () => Promise<unknown>>>,
  rounds: number,
): Promise<Record<Name, number[]>> {
  const names = Object.keys(contenders) as Name[];
  const samples = Object.fromEntries(names.map((name) => [name, [] as number[]])) as Record<
    Name,
    number[]
  >;
  for (let round = -WARM_UP; round < rounds; round++) {
    for (const name of names) {
      const sample = await time(contenders[name]);
      if (round >= 0) samples[name].push(sample);
    }
  }
  return samples;
}
