// The kernel calls the task, and needs its result.
interface Scheduler { Promise<any> postTask(any task, optional SchedulerPostTaskOptions options); };
