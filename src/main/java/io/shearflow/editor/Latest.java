package io.shearflow.editor;

import io.shearflow.numerics.job.Job;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/**
 * Runs work of which only the newest is wanted: each piece calls off the one before it of the same
 * name.
 */
final class Latest {
  private final Map<String, Job> running = new ConcurrentHashMap<>();

  /** Throws {@link CancellationException} if newer work took its place. */
  <T> T run(String name, Callable<T> work) throws IOException, InterruptedException {
    FutureTask<T> task = new FutureTask<>(work);
    Job job = new Job(task);
    Job older = running.put(name, job);
    if (older != null) older.cancel();
    job.start();
    try {
      return task.get();
    } catch (ExecutionException failed) {
      if (failed.getCause() instanceof IOException failure) throw failure;
      if (failed.getCause() instanceof RuntimeException fault) throw fault;
      if (failed.getCause() instanceof Error fault) throw fault;
      throw new IllegalStateException(failed);
    } finally {
      job.cancel();
      running.remove(name, job);
    }
  }
}
