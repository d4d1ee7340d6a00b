package io.shearflow.numerics.job;

import java.util.concurrent.CancellationException;

/**
 * A thread whose work can be called off. Long loops call {@link #check}, which does nothing on any
 * other thread: a program that uses the library never meets a cancellation.
 */
public final class Job extends Thread {
  private volatile boolean cancelled;

  public Job(Runnable work) {
    super(work, "shearflow-job");
    setDaemon(true);
  }

  public void cancel() {
    cancelled = true;
  }

  /** Throws {@link CancellationException} if this thread's work is no longer wanted. */
  public static void check() {
    if (currentThread() instanceof Job job && job.cancelled && !isLoadingAClass()) {
      throw new CancellationException();
    }
  }

  /** A class whose initialiser throws can never be used again. */
  private static boolean isLoadingAClass() {
    return StackWalker.getInstance()
        .walk(frames -> frames.anyMatch(frame -> frame.getMethodName().equals("<clinit>")));
  }
}
