import type { Task } from "@haps/api";
import { listRows } from "../paging.ts";
import { deskOf, PROJECTIONS } from "../partitions.ts";
import type { StoredTask } from "../projections/tasks.ts";
import type { Answer, Call } from "../use-case.ts";

export async function listTasks({ services, caller, query }: Call<"listTasks">): Answer<"listTasks"> {
  const partition = PROJECTIONS.tasks(deskOf(caller.administration, caller.agency));
  const { items, next } = await listRows<StoredTask[]>(services.projections, partition, query, { newestFirst: false });
  const tasks = items.flat().map(({ roles, ...task }): Task => ({ ...task, mine: roles.includes(caller.role) }));
  return { items: tasks.sort((a, b) => (a.dueOn ?? "9").localeCompare(b.dueOn ?? "9")), next };
}
