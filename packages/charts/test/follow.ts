/** Runs a query and then its follow-up on an engine, and returns what the follow-up gives. */
export async function follow(engine, query, followUp) {
  const rounds = followUp(query, await engine.query(query));
  let step = rounds.next();
  while (!step.done)
    step = rounds.next(await Promise.all(step.value.map((each) => engine.query(each))));
  return step.value;
}
