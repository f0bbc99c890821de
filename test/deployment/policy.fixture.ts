// The part of IAM's evaluation that the stack uses. Anything else in a policy is an error, never a pass.

export interface Request {
  action: string;
  resource: string;
  context?: Record<string, string>;
}

const matches = (patterns: string | string[], value: string) =>
  [patterns].flat().some((pattern) => new RegExp(`^${pattern.split("*").map(RegExp.escape).join(".*")}$`).test(value));

const OPERATORS = {
  StringEquals: (wanted, value) => value === wanted,
  "ForAllValues:StringNotLike": (patterns, value) => value === undefined || !matches(patterns, value),
};

export function allows(statements, { action, resource, context = {} }: Request): boolean {
  return statements.some(({ Effect, Action, Resource, Condition = {}, ...unknown }) => {
    if (Effect !== "Allow" || Object.keys(unknown).length > 0)
      throw new Error("This statement cannot be evaluated here.");
    const holds = Object.entries(Condition).every(([operator, tests]) =>
      Object.entries(tests).every(([key, wanted]) => OPERATORS[operator](wanted, context[key])),
    );
    return holds && matches(Action, action) && matches(Resource, resource);
  });
}
