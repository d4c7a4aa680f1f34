package org.laje.report;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;

/** Work on other threads, whose failures and cancellation reach the caller as if it had done the work itself. */
final class Background {
    private static final int THREADS = 2;

    private Background() {}

    static <T> Future<T> start(Callable<T> work) {
        FutureTask<T> task = new FutureTask<>(work);
        thread(task).start();
        return task;
    }

    /** The results in order. The first failure, or an interruption of the caller, stops the rest. */
    static <T> List<T> all(List<Callable<T>> work) {
        ExecutorService pool = Executors.newFixedThreadPool(THREADS, Background::thread);
        try {
            List<Future<T>> started = work.stream().map(pool::submit).toList();
            return started.stream().map(Background::await).toList();
        } finally {
            pool.shutdownNow();
        }
    }

    static <T> T await(Future<T> result) {
        try {
            return result.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e.getCause());
        }
    }

    private static Thread thread(Runnable work) {
        Thread thread = new Thread(work, "laje-sheet");
        thread.setDaemon(true);
        return thread;
    }
}
